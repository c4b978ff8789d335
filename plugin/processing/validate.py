"""Runs the conformance tests on a field."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..host.i18n import tr
from ..notation.messages import translatable
from . import parameters
from .base import Algorithm

if TYPE_CHECKING:
    from .run import Job, Run


class Validate(Algorithm):
    NAME = "validate"
    TITLE = translatable("Validate ISO 6709 strings")
    GROUP = "check"
    HELP = translatable(
        "Gives each string a verdict (conforms, tolerated or invalid), the clause that it breaks, "
        "the problem, and a corrected string where one is certain.\n"
        "The report counts the results of the standard's abstract tests, with examples, and can "
        "be sent to the data's supplier."
    )
    EXAMPLE = "+1.2868+103.8545/ → tolerated, 2008 H.2, +01.2868+103.8545/"

    def initAlgorithm(self, _configuration: Any = None) -> None:
        parameters.add_input(self, with_field=True)
        parameters.add_register(self)
        parameters.add_sink(self, tr("Verdicts"), parameters.TABLE)
        parameters.add_report(self, optional=True)
        labels = (tr("Conforming"), tr("Tolerated"), tr("Invalid"))
        for name, label in zip(("CONFORMING_COUNT", "TOLERATED_COUNT", "INVALID_COUNT"), labels):
            parameters.add_count(self, name, label)

    def make_job(self, run: Run) -> Job:
        from .jobs.validate import ValidateJob

        return ValidateJob(run)
