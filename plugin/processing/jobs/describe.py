"""Writes the pages on a CRS, on operations and on a register."""

from __future__ import annotations

from typing import Any

from ...host.i18n import say
from ...register.management import check
from ...reports.crs import describe_crs
from ...reports.operation import describe_operations
from ...reports.register import register_page
from ..run import Job, Run


class CrsJob(Job):
    def __init__(self, run: Run) -> None:
        self._register = run.register()
        self._transformer = run.transformer(self._register)
        self._crs = run.named_crs("CRS", self._register)

    def perform(self, run: Run) -> dict[str, Any]:
        page, conforms, example = describe_crs(self._crs, self._register, self._transformer)
        return {"CONFORMS": conforms, "EXAMPLE": example, **run.save_report(page)}


class OperationJob(Job):
    def __init__(self, run: Run) -> None:
        self._register = run.register()
        self._transformer = run.transformer(self._register)
        register = self._register
        self._ends = [run.named_crs(name, register) for name in ("SOURCE_CRS", "TARGET_CRS")]

    def perform(self, run: Run) -> dict[str, Any]:
        page, used = describe_operations(
            self._ends[0], self._ends[1], self._register, self._transformer
        )
        return {"OPERATION": used, **run.save_report(page)}


class RegisterJob(Job):
    def perform(self, run: Run) -> dict[str, Any]:
        register = run.register()
        findings = {entry.id: check(register, entry) for entry in register.contents.entries}
        for name, messages in findings.items():
            for message in messages:
                run.feedback.pushWarning(f"{name}: {say(message)}")
        return {
            "ENTRY_COUNT": len(findings),
            "PROBLEM_COUNT": sum(map(len, findings.values())),
            **run.save_report(register_page(register, findings)),
        }
