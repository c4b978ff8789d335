"""Puts a layer's strings on the clipboard."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.utils import OverrideCursor

from ...plugin.host.i18n import tr
from ...plugin.notation.messages import Iso6709Error, Message
from ..common.choices import Choices
from ..common.heights import layer_heights
from ..common.heights_form import ask_heights, heights_button, was_asked
from ..common.notices import Action, Notices
from ..common.targets import gps_warning
from ..common.widgets import copy
from ..common.wording import say, warnings_of
from .selection import Selection


def exportable(layer: QgsMapLayer | None, notices: Notices) -> bool:
    usable = isinstance(layer, QgsVectorLayer) and layer.isSpatial()
    if not usable:
        notices.warn(tr("Select a vector layer with geometry first."))
    return usable


def copy_selection(layer: QgsVectorLayer, choices: Choices, notices: Notices) -> None:
    """With the choices of the map tool."""
    identifier = layer.id()

    def copy_features(selected_only: bool) -> None:
        current = QgsProject.instance().mapLayer(identifier)
        if not exportable(current, notices):
            return
        try:
            heights = layer_heights(current, choices.codec(), choices.settings)
        except Iso6709Error as error:
            notices.fail(error)
            return
        selection = Selection(current, selected_only, choices.settings, heights)
        again = partial(copy_features, selected_only)
        if not selection.warnings:
            copy_strings(selection, choices, notices)
        elif was_asked(current):
            button = heights_button(current, choices, notices, again)
            copy_strings(selection, choices, notices, [button])
        else:
            ask_heights(current, choices, notices, again)

    if layer.selectedFeatureCount():
        copy_features(True)
    else:
        text = tr("Nothing is selected in {layer}.").format(layer=layer.name())
        notices.warn(text, [(tr("Copy the whole layer"), partial(copy_features, False))])


def copy_strings(
    selection: Selection, choices: Choices, notices: Notices, actions: Sequence[Action] = ()
) -> None:
    try:
        codec = choices.codec()
        with OverrideCursor(Qt.CursorShape.WaitCursor):
            results = list(selection.strings(codec))
        texts = [result for result in results if isinstance(result, str)]
        for row, result in enumerate(results, 1):
            if isinstance(result, Message):
                codec.tally.reject(row, result)
        if not texts:
            raise Iso6709Error(codec.tally.first_cause())
        notes = [*gps_warning(choices.codec(), selection.settings, texts[0]), *selection.warnings]
    except Iso6709Error as error:
        notices.fail(error)
        return
    if len(results) == 1:
        notices.copied(texts[0], [*notes, *codec.tally.warnings], actions)
    else:
        copy("\n".join(texts))
        text = tr("Strings copied: {count}.").format(count=len(texts))
        if codec.tally.rejected:
            text += " " + tr("Features left out: {count}.").format(count=codec.tally.rejected)
        notices.report(text, [*map(say, notes), *warnings_of(codec.tally)], actions)
