"""The report on a field of strings, for the data's supplier."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from ..host.i18n import explain, say, tr
from ..notation.messages import Message, translatable
from ..reading.validation import CONFORMS, INVALID, TOLERATED, Judged
from .page import Cell, Code, Page, Status

_EXAMPLES = 5
_ROW_NUMBERS = 100
_LONGEST = 400
_TESTS = {
    "A.1.2.1": translatable("All elements are present"),
    "A.1.2.2": translatable("The CRS is found in a register"),
    "A.1.2.3": translatable("The CRS is fully defined"),
    "A.1.2.4": translatable("Horizontal position"),
    "A.1.2.5": translatable("Vertical position"),
    "A.1.2.6": translatable("String syntax"),
    "В.2.1": translatable("Each component is complete"),
    "В.2.2": translatable("Structure of the string"),
    "В.2.3": translatable("Human-readable form"),
}


class _Example(NamedTuple):
    row: int
    text: str
    message: Message
    suggestion: str | None


class _Cause:
    """The rows that have one problem: how many, and the first of them."""

    def __init__(self) -> None:
        self.count = 0
        self.rows: list[int] = []
        self.examples: list[_Example] = []

    def add(
        self, message: Message, judged: Judged, rows: Sequence[int], texts: Sequence[str]
    ) -> None:
        self.count += len(judged.rows)
        if len(self.rows) == _ROW_NUMBERS and self.rows[-1] < rows[judged.rows[0]]:
            return
        self.rows += [rows[index] for index in judged.rows[:_ROW_NUMBERS]]
        self.rows = sorted(self.rows)[:_ROW_NUMBERS]
        self.examples += [
            _Example(rows[index], texts[index], message, suggestion)
            for index, suggestion in zip(judged.rows[:_EXAMPLES], judged.suggestions)
        ]
        self.examples = sorted(self.examples, key=lambda example: example.row)[:_EXAMPLES]


class ConformanceReport:
    """Keeps counts and a few examples, so its size does not grow with the rows."""

    def __init__(self, layer: str, field: str) -> None:
        self._layer, self._field = layer, field
        self.verdicts: Counter[str] = Counter()
        self._qualified = 0  # rows that conform as strings, but fail an abstract test
        self._notations: Counter[str] = Counter()
        self._passed: Counter[str] = Counter()
        self._failed: Counter[str] = Counter()
        self._causes: dict[tuple[str, str], _Cause] = {}  # by verdict, if it decides one, and code

    def add(self, judged: Judged, rows: Sequence[int], texts: Sequence[str]) -> None:
        """``rows`` and ``texts`` are those of the whole batch that was judged."""
        judgement, count = judged.judgement, len(judged.rows)
        self.verdicts[judgement.verdict] += count
        if judgement.notation and judgement.verdict != INVALID:
            self._notations[judgement.notation.value] += count
        failed = judgement.failed_tests
        if failed and judgement.verdict == CONFORMS:
            self._qualified += count
        self._failed.update(dict.fromkeys(failed, count))
        self._passed.update(dict.fromkeys(judgement.tests - failed, count))
        for message in (*judgement.faults, *judgement.remarks):
            key = (judgement.verdict if message in judgement.faults else "", message.code)
            self._causes.setdefault(key, _Cause()).add(message, judged, rows, texts)

    def summary(self) -> str:
        counts = {verdict: self.verdicts[verdict] for verdict in (CONFORMS, TOLERATED, INVALID)}
        template = tr("Conforming: {conforms}. Tolerated: {tolerated}. Invalid: {invalid}.")
        if self._qualified:
            counts[CONFORMS] -= self._qualified
            template = tr(
                "Conforming in full: {conforms}. Conforming in form, but failing an abstract "
                "test: {qualified}. Tolerated: {tolerated}. Invalid: {invalid}."
            )
        return template.format(**counts, qualified=self._qualified)

    def page(self) -> Page:
        page = Page(tr("ISO 6709 conformance report"))
        page.paragraph(self._verdict())
        page.paragraph(self.summary())
        for group, title, meaning in (
            (INVALID, tr("Invalid"), tr("These are not ISO 6709 strings, and must be corrected.")),
            (
                TOLERATED,
                tr("Tolerated"),
                tr(
                    "These depart from the standard but have one sensible meaning. Other programs "
                    "may refuse or misread them."
                ),
            ),
            (
                "",
                tr("Remarks"),
                tr("These do not change a verdict, but may leave a place in doubt."),
            ),
        ):
            causes = [cause for key, cause in self._causes.items() if key[0] == group]
            if causes:
                page.heading(title)
                page.paragraph(meaning)
            for cause in sorted(causes, key=lambda cause: (-cause.count, cause.rows[0])):
                _add_cause(page, cause)
        page.heading(tr("Abstract tests"))
        page.table([tr("Test"), tr("Purpose"), tr("Passed"), tr("Failed")], self._test_rows())
        page.paragraph(
            tr(
                "Tests A are those of ISO 6709:2008. Tests В are those of ISO 6709:2022, numbered "
                "as in GOST R 72181-2025. An invalid string counts only under the test that it "
                "failed first. A string with no CRS, or an unknown one, may conform but "
                "fails a test."
            )
        )
        notations = ", ".join(f"{name} ({count})" for name, count in self._notations.most_common())
        page.heading(tr("What was checked"))
        page.facts(
            [
                (tr("Input layer"), self._layer),
                (tr("Field of strings"), self._field),
                (tr("Date"), date.today().isoformat()),
                (tr("Rows"), sum(self.verdicts.values())),
                (tr("Notation"), Code(notations)),
            ]
        )
        return page

    def _verdict(self) -> Status:
        total = sum(self.verdicts.values())
        counts = {"count": total - self.verdicts[CONFORMS], "total": total}
        if not total:
            return Status(tr("There are no rows to check."), "absent")
        if counts["count"]:
            template = tr("The field does not conform. Rows to correct: {count} of {total}.")
            return Status(template.format(**counts), "bad")
        if self._qualified:
            text = tr("Every string has the standard's form, but some fail an abstract test.")
            return Status(text, "bad")
        return Status(tr("Every string conforms, and passes its abstract tests."), "good")

    def _test_rows(self) -> list[list[Cell]]:
        return [
            [
                Code(test),
                tr(purpose),
                self._passed[test],
                Status(str(self._failed[test]), "bad" if self._failed[test] else "good"),
            ]
            for test, purpose in _TESTS.items()
        ]


def _add_cause(page: Page, cause: _Cause) -> None:
    page.heading(say(cause.examples[0].message), 3)
    numbers = ", ".join(map(str, cause.rows)) + "…" * (cause.count > len(cause.rows))
    page.paragraph(tr("Rows ({count}): {numbers}").format(count=cause.count, numbers=numbers))
    page.table(
        [tr("Row"), tr("String"), tr("Clause"), tr("Problem"), tr("Correction")],
        [
            [
                row,
                Code(text if message.span else text[:_LONGEST], message.span),
                Code(message.clause or ""),
                explain(message),
                Code(suggestion or ""),
            ]
            for row, text, message, suggestion in cause.examples
        ],
    )
