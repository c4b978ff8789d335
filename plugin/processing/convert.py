"""Rewrites a field of strings."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..host.i18n import tr
from ..notation.messages import translatable
from . import parameters
from .base import Algorithm
from .order_parameter import add_order
from .writing_parameters import add_writing

if TYPE_CHECKING:
    from .run import Job, Run


class Convert(Algorithm):
    NAME = "convert"
    TITLE = translatable("Convert a field to ISO 6709 strings")
    GROUP = "write"
    HELP = translatable(
        "Writes a field's coordinates anew as ISO 6709 strings, in any notation or CRS. They may "
        "be in an everyday form, such as 21.0285, 105.8542. It needs no geometry.\n"
        "Each string keeps its resolution, epoch and time unless you set them. The log warns of "
        "anything that the new notation cannot hold."
    )
    EXAMPLE = "+210142.6+1055115.1CRSWGS_84/ → 21°01'42.6\"N 105°51'15.1\"E <EPSG:4326>"

    def initAlgorithm(self, _configuration: Any = None) -> None:
        parameters.add_input(self, with_field=True)
        parameters.add_default_crs(self)
        add_writing(self, converting=True)
        parameters.add_sink(self, tr("Converted"), parameters.TABLE)
        parameters.add_rejected(self, "EXPORTED_COUNT", tr("Written rows"))
        add_order(self)

    def make_job(self, run: Run) -> Job:
        from .jobs.convert import ConvertJob

        return ConvertJob(run)
