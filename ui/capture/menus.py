"""The map tool's drop-down, and our part of the map's right-click menu."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.gui import QgsMapCanvas, QgsMapMouseEvent
from qgis.PyQt.QtWidgets import QActionGroup, QMenu

from ...plugin.host.i18n import left_to_right, tr
from ...plugin.host.resources import icon
from ...plugin.host.settings import Settings
from ...plugin.notation.messages import Iso6709Error, Notation
from ..common import labels
from ..common.choices import Choices
from ..common.crs_choice import Picker, pickers
from ..common.notices import Notices
from ..common.targets import as_read_back, is_foreign
from ..common.wording import say
from .copying import copy_spot
from .spots import Spot

_LONGEST = 70
# For a map that has no point to show.
_EXAMPLES = {
    Notation.MACHINE_2008.value: "+21.0285+105.8542CRSWGS_84/",
    Notation.MACHINE_2022.value: "+21.0285+105.8542CRS2d<EPSG:4326>/",
    Notation.HUMAN_2008.value: "21°01'43\"N 105°51'15\"E",
    Notation.HUMAN_2022.value: "21°01'43\"N 105°51'15\"E <EPSG:4326>",
}


def fill_choices_menu(menu: QMenu, canvas: QgsMapCanvas, choices: Choices) -> None:
    settings = choices.settings

    def choose(changed: Settings) -> None:
        choices.update(**changed._asdict())

    def pick(picker: Picker) -> None:
        choose(picker(menu.parentWidget(), settings))

    menu.clear()
    for old in (*menu.findChildren(QActionGroup), *menu.findChildren(QMenu)):
        old.deleteLater()
    menu.addSection(tr("Notation"))
    notations = _notations_with_examples(canvas, choices)
    _add_group(menu, notations, settings.notation, lambda v: choices.update(notation=v))
    menu.setToolTipsVisible(True)
    menu.actions()[1].setToolTip(labels.automatic_hint())
    angles = menu.addMenu(tr("Angles"))
    _add_group(angles, labels.angles(), settings.angles, lambda v: choices.update(angles=v))
    follow = menu.addAction(tr("Resolution follows the map scale"))
    follow.setCheckable(True)
    follow.setChecked(settings.follow_scale)
    follow.toggled.connect(lambda checked: choices.update(follow_scale=checked))
    menu.addSection(tr("CRS"))
    _add_group(
        menu, labels.crss(settings), settings.crs, lambda v: choose(labels.in_crs(settings, v))
    )
    for label, picker in pickers():
        menu.addAction(label, partial(pick, picker))


def add_spot_menu(
    parent: QMenu, event: QgsMapMouseEvent, canvas: QgsMapCanvas, choices: Choices, notices: Notices
) -> None:
    """Offers the spot in each notation and in each of the usual CRSs, and no text twice."""
    menu = parent.addMenu(icon("plugin"), tr("Copy ISO 6709 string"))
    settings = choices.settings
    variants = [
        (name, as_read_back(settings._replace(notation=value)))
        for value, name in labels.notations()
    ]
    unnamed = settings.notation == Notation.HUMAN_2008.value
    named = settings._replace(notation=Notation.HUMAN_2022.value) if unnamed else settings
    variants += [(name, labels.in_crs(named, crs)) for crs, name in labels.crss(settings)]
    failure, shown = None, set()
    for name, variant in variants:
        try:
            spot = Spot.at(canvas, event)
            written = spot.write(canvas, choices, variant)
        except Iso6709Error as error:
            failure = error.message
            continue
        useless = variant.crs != settings.crs and is_foreign(written.warnings)
        if written.text not in shown and not useless:
            shown.add(written.text)
            slot = partial(copy_spot, spot, canvas, choices, notices, variant)
            menu.addAction(_plain(_with_example(name, written.text)), slot)
    if failure and menu.isEmpty():
        menu.addAction(_plain(say(failure))).setEnabled(False)


def _notations_with_examples(canvas: QgsMapCanvas, choices: Choices) -> labels.Labels:
    """Each notation, beside what a click in the middle of the map would copy in it."""
    items = []
    for notation, name in labels.notation_choices():
        settings = choices.settings._replace(notation=notation)
        try:
            example = Spot.of(canvas, canvas.center()).write(canvas, choices, settings).text
        except Iso6709Error:
            example = _EXAMPLES.get(notation, "")
        items.append((notation, _with_example(name, example)))
    return items


def _with_example(name: str, text: str) -> str:
    """A menu shows what follows a tab in a column of its own."""
    shown = text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"
    return f"{name}\t{left_to_right(shown)}"


def _add_group(
    menu: QMenu, items: labels.Labels, current: str, slot: Callable[[str], None]
) -> None:
    group = QActionGroup(menu)
    for value, label in items:
        action = menu.addAction(_plain(label), partial(slot, value))
        action.setCheckable(True)
        action.setChecked(value == current)
        group.addAction(action)


def _plain(label: str) -> str:
    return label.replace("&", "&&")
