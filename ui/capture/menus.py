"""The map tool's drop-down, and our part of the map's right-click menu."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.gui import QgsMapCanvas, QgsMapMouseEvent
from qgis.PyQt.QtWidgets import QActionGroup, QMenu

from ...plugin.host.i18n import left_to_right, say, tr
from ...plugin.host.resources import icon
from ...plugin.host.settings import Settings
from ...plugin.notation.messages import Iso6709Error
from ..common import labels
from ..common.choices import Choices
from ..common.crs_choice import Picker, pickers
from ..common.notices import Notices
from .spots import Spot

_LONGEST = 70


def fill_choices_menu(menu: QMenu, choices: Choices) -> None:
    settings = choices.settings

    def choose(changed: Settings) -> None:
        choices.update(**changed._asdict())

    def pick(picker: Picker) -> None:
        choose(picker(menu.parentWidget(), settings))

    menu.clear()
    for old in (*menu.findChildren(QActionGroup), *menu.findChildren(QMenu)):
        old.deleteLater()
    menu.addSection(tr("Notation"))
    _add_group(menu, labels.notations(), settings.notation, lambda v: choices.update(notation=v))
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
    """Offers the spot in each notation, and in each of the usual CRSs."""
    menu = parent.addMenu(icon("plugin"), tr("Copy ISO 6709 string"))
    settings = choices.settings
    variants = [(name, settings._replace(notation=value)) for value, name in labels.notations()]
    variants += [
        (name, labels.in_crs(settings, crs))
        for crs, name in labels.crss(settings)
        if crs != settings.crs
    ]
    failure = None
    for name, variant in variants:
        try:
            text, warnings = Spot.at(canvas, event).write(canvas, choices, variant)
        except Iso6709Error as error:
            failure = error.message
            continue
        shown = text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"
        label = _plain(f"{name}\t{left_to_right(shown)}")
        menu.addAction(label, partial(notices.copied, text, warnings))
    if failure and menu.isEmpty():
        menu.addAction(_plain(say(failure))).setEnabled(False)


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
