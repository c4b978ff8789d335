"""What a typed text means, and what else the user may have meant by it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import product
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsProject

from ...plugin.codec import Codec
from ...plugin.crs import WGS_84
from ...plugin.crs import problems as crs_problems
from ...plugin.crs.model import Crs
from ...plugin.host.i18n import left_to_right, tr
from ...plugin.host.settings import Settings
from ...plugin.notation.arrangement import Arrangement, Order
from ...plugin.notation.candidates import candidates
from ...plugin.notation.compose import compose
from ...plugin.notation.everyday.problems import X_AND_Y
from ...plugin.notation.evidence import Content, weigh
from ...plugin.notation.messages import Iso6709Error, Kind, Message, Notation, translatable
from ...plugin.notation.model import Coordinate
from ...plugin.notation.text_format import TextFormat
from ...plugin.reading.reader import Reader, Reading
from ..common.targets import is_foreign, is_survey_grid

_LOOK_SWAPPED = (crs_problems.NORTHING_FIRST, crs_problems.OUTSIDE_SWAPPED)
UNNAMED_GRID = Kind(
    "unnamed-grid", translatable("These are grid coordinates, and they do not name their zone.")
)
EITHER_WAY = Kind("x-either-way", translatable("X is north to some, and east to others."))


class Offer(NamedTuple):
    """Another text that the user may have meant, and where that one is."""

    text: str
    description: str


class Understanding(NamedTuple):
    readings: tuple[Reading, ...] = ()
    notes: tuple[Message, ...] = ()
    problem: Message | None = None
    offers: tuple[Offer, ...] = ()
    needs_grid: bool = False  # whether the text is grid numbers that name no CRS

    @property
    def has_place(self) -> bool:
        return bool(self.readings) and all(reading.crs.horizontal for reading in self.readings)


class Interpreter(NamedTuple):
    """Holds what it needs of the project, so that it can work on any thread."""

    settings: Settings
    context: QgsCoordinateTransformContext
    project_crs: QgsCoordinateReferenceSystem

    @classmethod
    def of_project(cls, settings: Settings) -> Interpreter:
        project = QgsProject.instance()
        return cls(settings, project.transformContext(), project.crs())

    def understand(self, text: str, unnamed_crs: Crs | None = None) -> Understanding:
        """``unnamed_crs`` stands in for the default CRS."""
        readings: list[Reading] = []
        try:
            readings = self._read(text, unnamed_crs)
            notes = self._notes(readings)
        except Iso6709Error as error:
            return self._refused(text, readings, error.message)
        doubtful = any(note.kind in _LOOK_SWAPPED for note in notes) or readings[0].location.bare
        offers = self._offers(_swapped(readings) if doubtful else ())
        return Understanding(tuple(readings), tuple(notes), None, tuple(offers))

    def describe(self, found: Understanding) -> str:
        """The CRS of a text that was read, and its place where another reading is on offer."""
        label = found.readings[0].crs.label
        with suppress(Iso6709Error):
            return f"{self._where(found.readings)} · {label}" if found.offers else label
        return label

    def _where(self, readings: Sequence[Reading]) -> str:
        """The first point in WGS 84. Raises ``Iso6709Error``."""
        codec = self._codec()
        point = codec.place(readings[:1], codec.dated_crs(WGS_84))[0]
        latitude = f"{abs(point.y()):.4f}°{'S' if point.y() < 0 else 'N'}"
        return left_to_right(f"{latitude} {abs(point.x()):.4f}°{'W' if point.x() < 0 else 'E'}")

    def _refused(self, text: str, readings: list[Reading], problem: Message) -> Understanding:
        evidence = weigh(text)
        if evidence.grid and evidence.content is Content.EVERYDAY and not readings:
            offers = self._on_grids(text, ordered=evidence.ordered)
            return Understanding((), (), UNNAMED_GRID.note(), tuple(offers), needs_grid=True)
        texts = _swapped(readings) if problem.kind in _LOOK_SWAPPED else candidates(problem)
        offers = list(self._offers(texts))
        cause = dict(problem.arguments).get("problem")
        if offers and candidates(problem) and isinstance(cause, Message):
            # The offers stand in for the list of candidates, and for the advice to set ORDER.
            problem = EITHER_WAY.note() if problem.code == X_AND_Y.code else cause
        return Understanding((), (), problem, tuple(offers))

    def _codec(self) -> Codec:
        return Codec(self.context, self.settings.register)

    def _read(self, text: str, unnamed_crs: Crs | None = None) -> list[Reading]:
        codec = self._codec()
        default = unnamed_crs or codec.dated_crs(self.settings.default_crs).crs
        return Reader(codec.register, default).read(text)

    def _notes(self, readings: list[Reading]) -> list[Message]:
        """What there is to say of the points. Raises ``Iso6709Error`` if one cannot be placed."""
        codec = self._codec()
        if all(reading.crs.horizontal for reading in readings):
            codec.place(readings, codec.own_crs(readings))
        return [*codec.tally.doubts, *readings[0].tolerated, *codec.tally.warnings]

    def _offers(self, texts: Iterable[str]) -> Iterator[Offer]:
        for text in texts:
            try:
                place = self._where(self._read(text))
            except Iso6709Error:
                continue  # It is no better than what was typed.
            yield Offer(text, tr("In {crs}: {place}").format(crs="WGS 84", place=place))

    def _on_grids(self, text: str, *, ordered: bool) -> list[Offer]:
        """The numbers on each grid that the user works with, in each order that falls on it."""
        labels = {Order.AUTO: tr("In {crs}: {place}")}
        if not ordered:
            labels = {
                Order.NORTH_FIRST: tr("North first, in {crs}: {place}"),
                Order.EAST_FIRST: tr("East first, in {crs}: {place}"),
            }
        inside: dict[str, str] = {}
        outside: dict[str, str] = {}
        for grid, order in product(self._grids(), labels):
            codec, arrangement = self._codec(), Arrangement(order, grid=True)
            try:
                readings = Reader(codec.register, grid, arrangement=arrangement).read(text)
                found = outside if is_foreign(self._notes(readings)) else inside
                named = codec.convert(readings, TextFormat(Notation.HUMAN_2022))
                place = self._where(readings)
            except Iso6709Error:
                continue
            found[named] = labels[order].format(crs=left_to_right(grid.name), place=place)
        return [Offer(*pair) for pair in (inside or outside).items()]

    def _grids(self) -> Iterator[Crs]:
        for wanted in (self.settings.default_crs, self.project_crs, self.settings.zone):
            try:
                crs = self._codec().dated_crs(wanted).crs
            except Iso6709Error:
                continue  # The project has no CRS, or no zone was ever picked.
            if is_survey_grid(crs):
                yield crs


def _swapped(readings: Sequence[Reading]) -> Iterator[str]:
    """The text of a single point with its first two numbers exchanged, if that is another."""
    if len(readings) != 1 or len(readings[0].parts[0].values) < 2:
        return
    part, *others = readings[0].parts
    first, second, *rest = part.values
    if isinstance(first, Coordinate) and isinstance(second, Coordinate):
        exchanged = part._replace(values=(second, first, *rest))
        if first.value != second.value:
            location = readings[0].location
            lettered = location.bare and location.notation.edition == 2008 and not rest
            notation = Notation.HUMAN_2008 if lettered else location.notation
            with suppress(Iso6709Error):  # A longitude may be too large for a latitude.
                yield compose(notation, [exchanged, *others])
