"""Checks a register and writes its page."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..host.i18n import tr
from ..notation.messages import translatable
from . import parameters
from .base import Algorithm

if TYPE_CHECKING:
    from .run import Job, Run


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

    def make_job(self, run: Run) -> Job:
        from .jobs.describe import RegisterJob

        return RegisterJob(run)
