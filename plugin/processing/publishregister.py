"""Checks a register and writes its page."""

from __future__ import annotations

from typing import Any

from ..crs.management import check
from ..i18n import say, tr
from ..notation.messages import translatable
from ..reports.register import register_page
from . import parameters
from .base import Algorithm
from .run import Run
from .sinks import protect_input


class PublishRegister(Algorithm):
    NAME = "publishregister"
    TITLE = translatable("Check and publish a register")
    GROUP = "check"
    HELP = translatable(
        "Checks a register file against ISO/TS 19127: the mandatory elements, the definitions and "
        "the areas. It writes all entries, with any problems, as one page that needs no other file."
    )
    EXAMPLE = "docs/example-register.json → register.html"

    def initAlgorithm(self, _configuration: Any = None) -> None:
        parameters.add_register(self, required=True)
        parameters.add_report(self)
        parameters.add_count(self, "ENTRY_COUNT", tr("Entries"))
        parameters.add_count(self, "PROBLEM_COUNT", tr("Problems"))

    def perform(self, run: Run) -> dict[str, Any]:
        protect_input(run, run.text("REGISTER"))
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
