"""Gives each string of a field its verdict."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeatureSource

from ...host.compat import make_field, to_text
from ...host.i18n import explain
from ...notation.messages import Iso6709Error
from ...reading.columns.fields import decide_field
from ...reading.validation import CONFORMS, INVALID, TOLERATED, Judgement, Validator
from ...reports.conformance import ConformanceReport
from ..outputs.sinks import Sink
from ..run import Job, Run

_FIELDS = ("iso_verdict", "iso_notation", "iso_clause", "iso_problem", "iso_suggestion")
_COUNTS = {CONFORMS: "CONFORMING_COUNT", TOLERATED: "TOLERATED_COUNT", INVALID: "INVALID_COUNT"}


class ValidateJob(Job):
    def __init__(self, run: Run) -> None:
        self._register = run.register()
        self._transformer = run.transformer(self._register)

    def perform(self, run: Run) -> dict[str, Any]:
        source = run.source()
        index = run.field_index("FIELD", source)
        validator = self._validator(source, index)
        output = Sink.like(run, "OUTPUT", source, [make_field(name) for name in _FIELDS])
        report = ConformanceReport(source.sourceName(), run.text("FIELD"))
        for rows, features in run.features(source, for_texts=True):
            texts = [to_text(feature.attribute(index)) for feature in features]
            records: list[tuple[str | None, ...]] = [()] * len(texts)
            suggestions: list[str | None] = [None] * len(texts)
            for judged in validator.judge(texts, run.stop_if_cancelled):
                report.add(judged, rows, texts)
                record = _record(judged.judgement)
                for place, suggestion in zip(judged.rows, judged.suggestions):
                    records[place], suggestions[place] = record, suggestion
            output.add_extended(features, *zip(*records), suggestions)
        output.close()
        run.feedback.pushInfo(report.summary())
        results = {name: report.verdicts[verdict] for verdict, name in _COUNTS.items()}
        return {**results, "OUTPUT": output.id, **run.save_report(report.page())}

    def _validator(self, source: QgsFeatureSource, index: int) -> Validator:
        """A correction must keep the order and the CRS that the field's name gives its texts."""
        try:
            decision = decide_field(source, index, None, None)
        except Iso6709Error:  # Each text is then judged alone, and says what it lacks.
            return Validator(self._register, self._transformer)
        return Validator(self._register, self._transformer, decision.crs, decision.arrangement)


def _record(judgement: Judgement) -> tuple[str | None, ...]:
    messages = (*judgement.faults, *judgement.remarks)
    clauses = dict.fromkeys(filter(None, (message.clause for message in messages)))
    return (
        judgement.verdict,
        judgement.notation.value if judgement.notation else None,
        "; ".join(clauses) or None,
        " ".join(map(explain, messages)) or None,
    )
