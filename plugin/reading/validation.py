"""Runs the standards' abstract tests on a column of strings (2008 Annex A, 2022 Annex В)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from ..crs import problems as crs_problems
from ..crs import wkt
from ..crs.model import Crs
from ..crs.transformer import Transformer
from ..host.tally import is_warning
from ..notation import problems as syntax
from ..notation.arrangement import ALONE, Arrangement
from ..notation.messages import Iso6709Error, Message, Notation, Rule
from ..notation.model import Location
from ..notation.plans import Alike, Plans, hold_quoted
from ..notation.questions import Questions
from ..register.lookup import Register
from . import problems
from .interpretation import Interpreter, locate
from .points import PointPlan
from .suggestions import Suggester

CONFORMS, TOLERATED, INVALID = "conforms", "tolerated", "invalid"

# The string may be right, and name a register that we do not have.
_UNRESOLVED = (
    crs_problems.UNKNOWN_CRS,
    crs_problems.NEWER_CRS,
    crs_problems.AMBIGUOUS_CRS,
    crs_problems.UNKNOWN_ZONE,
    crs_problems.CHANGED_ZONE,
)
# Only 2022 has epochs.
_EPOCH_RULE = Rule(("", "5.1", "", "5.1"), syntax.ELEMENTS.tests)


class Judgement(NamedTuple):
    """``faults`` decide the verdict. ``remarks`` are what else the supplier should hear."""

    verdict: str
    notation: Notation | None
    faults: tuple[Message, ...] = ()
    remarks: tuple[Message, ...] = ()
    # The tests that the string was put to in full, whatever came of them.
    tests: frozenset[str] = frozenset()

    @property
    def failed_tests(self) -> set[str]:
        return {message.test for message in (*self.faults, *self.remarks) if message.test}


class Judged(NamedTuple):
    """Rows with the same judgement, and for each the corrected string, where one is certain."""

    rows: Sequence[int]
    judgement: Judgement
    suggestions: Sequence[str | None]


class _Finding(NamedTuple):
    """What the text shows of some like strings, before anyone asks where their points fall."""

    judgement: Judgement
    points: Sequence[PointPlan]  # those whose CRS is known
    resolved: bool


class Validator:
    def __init__(
        self,
        register: Register,
        transformer: Transformer,
        default: Crs | None = None,
        arrangement: Arrangement = ALONE,
    ) -> None:
        self._transformer, self._interpreter = transformer, Interpreter(register, default)
        self._arrangement = self._interpreter.suited(arrangement)
        self._suggester = Suggester(register, named_by_table=default is not None)
        self._plans = Plans(self._examine)

    def judge(
        self, texts: Sequence[str], interrupt: Callable[[], None] = lambda: None
    ) -> Iterator[Judged]:
        """Each text in one group."""
        for alike in self._plans.group(texts, interrupt):
            if isinstance(alike.meaning, Message):
                yield Judged(alike.rows, _refusal(alike.meaning), [None] * len(alike.rows))
            else:
                yield from self._judge_places(alike, alike.meaning)

    def _examine(self, questions: Questions) -> _Finding:
        points: list[PointPlan] = []
        faults: list[Message] = []
        remarks: list[Message] = []
        locations = locate(questions, self._arrangement)
        for location in locations:
            try:
                point = self._interpreter.interpret(location, questions)
            except Iso6709Error as error:
                if error.message.kind not in _UNRESOLVED:
                    raise
                faults += location.notes
                remarks.append(error.message)
                continue
            points.append(point)
            faults += point.tolerated
            remarks += _as_remarks([*point.warnings, *point.crs.notes], point.notation)
        hold_quoted(questions, faults)
        resolved = len(points) == len(locations)
        judgement = Judgement(INVALID, None, _distinct(faults), _distinct(remarks))
        if not any(location.everyday for location in locations):
            judgement = judgement._replace(
                verdict=TOLERATED if faults else CONFORMS,
                notation=locations[0].notation,
                tests=frozenset(test for each in locations for test in _tests(each, resolved)),
            )
        return _Finding(judgement, points, resolved)

    def _judge_places(self, alike: Alike[_Finding], finding: _Finding) -> Iterator[Judged]:
        """Like strings may still differ in whether their points can be meant as they stand."""
        count = len(alike.rows)
        refusals: dict[int, Message] = {}
        shared: list[Message] = []
        own: dict[int, list[Message]] = defaultdict(list)
        for point in finding.points:
            if point.crs.horizontal is None:
                continue
            _, failures, notes = self._transformer.move(point.points(alike), point.crs)
            for index, failure in failures.items():
                refusals.setdefault(index, _placed_in(failure, point.notation))
            warnings = list(filter(is_warning, notes))
            for note, remark in zip(warnings, _as_remarks(warnings, point.notation)):
                if len(notes[note]) == count:
                    shared.append(remark)
                    continue
                for index in notes[note]:
                    own[index].append(remark)
        judgement = finding.judgement
        suggestions: Sequence[str | None] = [None] * count
        if judgement.faults and finding.resolved:
            suggestions = self._suggester.suggest(alike, finding.points)
        if not (refusals or own):
            yield Judged(alike.rows, _remarked(judgement, shared), suggestions)
            return
        kinds = defaultdict(list)
        for index in range(count):
            kinds[refusals.get(index), tuple(own.get(index, ()))].append(index)
        for (refusal, remarks), indices in kinds.items():
            yield Judged(
                [alike.rows[index] for index in indices],
                _refusal(refusal) if refusal else _remarked(judgement, [*shared, *remarks]),
                [None if refusal else suggestions[index] for index in indices],
            )


def _refusal(cause: Message) -> Judgement:
    recognised = cause.kind not in (syntax.EMPTY, syntax.NOT_A_POINT)
    return Judgement(INVALID, cause.notation if recognised else None, (cause,))


def _placed_in(message: Message, notation: Notation) -> Message:
    """With a notation, a message knows its clause."""
    return message._replace(notation=notation)


def _remarked(judgement: Judgement, remarks: Sequence[Message]) -> Judgement:
    return judgement._replace(remarks=_distinct([*judgement.remarks, *remarks]))


def _as_remarks(notes: Iterable[Message], notation: Notation) -> Iterator[Message]:
    """An importer's warnings, as a supplier should hear them."""
    for note in notes:
        if note.kind is problems.DEFAULT_CRS:
            yield _placed_in(problems.NO_CRS_NAMED.note(), notation)
        elif note.kind is crs_problems.NO_EPOCH and notation.edition == 2022:
            yield _placed_in(note._replace(kind=note.kind._replace(rule=_EPOCH_RULE)), notation)
        else:
            yield note


def _distinct(messages: Sequence[Message]) -> tuple[Message, ...]:
    first: dict[str, Message] = {}
    for message in messages:
        first.setdefault(message.code, message)
    return tuple(first.values())


def _tests(location: Location, resolved: bool) -> list[str]:
    if location.notation is Notation.HUMAN_2022:
        return ["В.2.3"] * resolved
    if location.notation is Notation.MACHINE_2022:
        return ["В.2.1", "В.2.2"] * resolved
    (component,) = location.components
    tests = ["A.1.2.1", "A.1.2.4", "A.1.2.6"]
    if component.identifiers and resolved:
        tests.append("A.1.2.3" if wkt.is_wkt(component.identifiers[0].text) else "A.1.2.2")
    return tests + ["A.1.2.5"] * (resolved and len(component.values) == 3)
