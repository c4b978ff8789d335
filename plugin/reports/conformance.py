"""The report on a field of strings, for the data's supplier."""

from __future__ import annotations

from collections import Counter
from datetime import date

from ..host.i18n import explain, say, tr
from ..notation.messages import Message, translatable
from ..reading.validation import CONFORMS, INVALID, TOLERATED, Judgement
from .page import Cell, Code, Page, Status

_EXAMPLES = 5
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


class ConformanceReport:
    """Keeps counts and a few examples, so its size does not grow with the rows."""

    def __init__(self, layer: str, field: str) -> None:
        self._layer, self._field = layer, field
        self.verdicts: Counter[str] = Counter()
        self._notations: Counter[str] = Counter()
        self._passed: Counter[str] = Counter()
        self._failed: Counter[str] = Counter()
        self._counts: Counter[tuple[str, str]] = Counter()
        self._examples: dict[tuple[str, str], list[tuple[int, str, Message, str | None]]] = {}

    def add(self, row: int, text: str, judgement: Judgement) -> None:
        self.verdicts[judgement.verdict] += 1
        if judgement.notation and judgement.verdict != INVALID:
            self._notations[judgement.notation.value] += 1
        messages = (*judgement.faults, *judgement.remarks)
        failed = {message.test for message in messages if message.test}
        self._failed.update(failed)
        self._passed.update(judgement.tests - failed)
        for message in messages:
            key = (judgement.verdict if message in judgement.faults else "", message.code)
            self._counts[key] += 1
            if self._counts[key] <= _EXAMPLES:
                example = (row, text, message, judgement.suggestion)
                self._examples.setdefault(key, []).append(example)

    def summary(self) -> str:
        return tr("Conforming: {conforms}. Tolerated: {tolerated}. Invalid: {invalid}.").format(
            **{verdict: self.verdicts[verdict] for verdict in (CONFORMS, TOLERATED, INVALID)}
        )

    def page(self) -> Page:
        page = Page(tr("ISO 6709 conformance report"))
        notations = ", ".join(f"{name} ({count})" for name, count in self._notations.most_common())
        page.facts(
            [
                (tr("Input layer"), self._layer),
                (tr("Field of strings"), self._field),
                (tr("Date"), date.today().isoformat()),
                (tr("Rows"), sum(self.verdicts.values())),
                (tr("Notation"), Code(notations)),
                (tr("Result"), self.summary()),
            ]
        )
        page.paragraph(
            tr(
                "A tolerated string departs from the standard but has one sensible meaning, and "
                "other programs may refuse or misread it. An invalid string cannot be used."
            )
        )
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
        titles = {INVALID: tr("Invalid"), TOLERATED: tr("Tolerated"), "": tr("Remarks")}
        for group, title in titles.items():
            keys = [key for key, _ in self._counts.most_common() if key[0] == group]
            if keys:
                page.heading(title)
            for key in keys:
                self._add_examples(page, key)
        return page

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

    def _add_examples(self, page: Page, key: tuple[str, str]) -> None:
        examples = self._examples[key]
        page.heading(say(examples[0][2]), 3)
        page.paragraph(f"{tr('Rows')}: {self._counts[key]}")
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
                for row, text, message, suggestion in examples
            ],
        )
