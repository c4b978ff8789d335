"""Messages name an algorithm's parameters, such as COLUMNS. In a window they name its controls."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import AbstractContextManager

from ...plugin.host import i18n
from ...plugin.host.i18n import tr
from ...plugin.host.tally import IN_ROW, Tally
from ...plugin.notation.messages import Message
from . import labels

_NAME = re.compile(r"(?<![A-Za-z0-9_{-])(?:[A-Z_]{4,}|[a-z]+-[a-z0-9]+)(?![A-Za-z0-9_}-])")


def _usual_labels() -> dict[str, str]:
    return {
        "COLUMNS": tr("Columns of strings"),
        "COORDINATE_COLUMNS": tr("Columns of coordinates"),
        "ORDER": tr("Order of coordinates"),
        "north-first": tr("North first"),
        "east-first": tr("East first"),
        "GEOMETRY": tr("Geometry"),
        "GROUP_BY": tr("Group by"),
        "ENCODING": tr("Encoding"),
        "DELIMITER": tr("Separator"),
        "SHEET": tr("Sheet"),
        "STRICT": tr("Refuse strings that do not conform"),
        "DETAILS": tr("Add each string's CRS, resolution, time and notes"),
        "DEFAULT_CRS": tr("CRS of strings that name none"),
        "TARGET_CRS": tr("CRS"),
        "NOTATION": tr("Notation"),
        "ANGLES": tr("Angles"),
        "RESOLUTION": tr("Resolution in metres"),
        "IDENTIFIER": tr("Form of the CRS identifier"),
        "VERTICAL_CRS": tr("Datum of heights"),
        "Z_UNITS": tr("Unit of Z"),
        "EPOCH": tr("Epoch of the coordinates"),
        "TIME_FIELD": tr("Field of times"),
        "REGISTER": tr("Register file"),
        **dict(labels.notations()),
        **dict(labels.z_units()),
    }


class Wording:
    """How one window speaks. ``own`` has the labels in which it differs from the usual ones."""

    def __init__(self, own: Mapping[str, str] | None = None) -> None:
        self._labels = {**_usual_labels(), **(own or {})}
        self._quoted = tr("“{label}”")

    def applied(self) -> AbstractContextManager[None]:
        """A block in which every message is said in this way."""
        return i18n.reworded(self._reword)

    def say(self, message: Message) -> str:
        with self.applied():
            return i18n.say(message)

    def explain(self, message: Message) -> str:
        with self.applied():
            return i18n.explain(message)

    def _reword(self, template: str) -> str:
        def label_for(name: re.Match[str]) -> str:
            label = self._labels.get(name[0])
            if label is None:
                return name[0]
            # The template's fields are filled in afterwards.
            return self._quoted.format(label=label).replace("{", "{{").replace("}", "}}")

        return _NAME.sub(label_for, template)


def import_wording() -> Wording:
    """With the labels of the import dialog."""
    roles = tr("Roles of the columns")
    return Wording(
        {
            "TARGET_CRS": tr("CRS of the layer"),
            "DEFAULT_CRS": tr("CRS of the coordinates"),
            "COLUMNS": roles,
            "COORDINATE_COLUMNS": roles,
        }
    )


def say(message: Message) -> str:
    return Wording().say(message)


def explain(message: Message) -> str:
    return Wording().explain(message)


def warnings_of(tally: Tally) -> list[str]:
    """The warnings of a run, with their counts and the first causes of rejection."""
    with Wording().applied():
        return without_count([line for line, warning in tally.lines() if warning], tally.rejected)


def without_count(warnings: list[str], rejected: int) -> list[str]:
    """A window gives the count of rejected rows in its result, so it needs only their causes."""
    count = tr("Rejected rows: {count}").format(count=rejected)
    return [line for line in warnings if line != count] or warnings


def without_causes(warnings: list[str]) -> list[str]:
    """The warnings of a run, less those that say why a row was rejected."""
    start, _, rest = tr(IN_ROW.template).partition("{row}")
    cause = re.compile(rf"{re.escape(start)}\d+{re.escape(rest.partition('{problem}')[0])}")
    return [line for line in warnings if not cause.match(line)]
