"""Puts a spot's string on the clipboard, for the map tool and the map's menu."""

from __future__ import annotations

from collections.abc import Callable

from qgis.gui import QgsMapCanvas

from ...plugin.host.settings import Settings
from ...plugin.notation.messages import Iso6709Error
from ..common.choices import Choices
from ..common.heights_form import ask_heights, heights_button, was_asked
from ..common.notices import Notices
from ..common.targets import gps_warning
from .spots import Spot, Written


def copy_spot(
    spot: Spot,
    canvas: QgsMapCanvas,
    choices: Choices,
    notices: Notices,
    settings: Settings,
    copied: Callable[[Written], object] | None = None,
) -> None:
    """The first height of a layer that has no datum waits for the user to name one."""

    def again(then: Callable[[Written], object] | None = None) -> None:
        copy_spot(spot, canvas, choices, notices, settings, then)

    try:
        written = spot.write(canvas, choices, settings)
        like_gps = gps_warning(choices.codec(), settings, written.text)
    except Iso6709Error as error:
        notices.fail(error)
        return
    layer, actions = spot.layer, []
    if written.lacks_datum and layer is not None:
        if not was_asked(layer):
            ask_heights(layer, choices, notices, lambda: again(copied))
            return
        actions.append(heights_button(layer, choices, notices, again))
    notices.copied(written.text, [*like_gps, *written.warnings], actions)
    if copied:
        copied(written)
