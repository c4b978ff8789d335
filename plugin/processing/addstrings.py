"""Adds a field of strings to a layer."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..host.i18n import tr
from ..notation.messages import translatable
from . import parameters
from .base import Algorithm
from .writing_parameters import add_writing, add_z_units

if TYPE_CHECKING:
    from .run import Job, Run


class AddStrings(Algorithm):
    NAME = "addstrings"
    TITLE = translatable("Add a field of ISO 6709 strings")
    GROUP = "write"
    HELP = translatable(
        "Copies a layer, and adds each feature's ISO 6709 string. A line or polygon gives its "
        "vertices in order.\n"
        "The 2008 notations hold only latitude and longitude. Choose 2022 to write grid "
        "coordinates, an epoch or a time."
    )
    EXAMPLE = (
        "2008: +21.0285000+105.8542000CRSWGS_84/\n2022: +588758.18+2325539.24CRS2d<EPSG:32648>/"
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        parameters.add_input(self, with_field=False)
        add_writing(self)
        parameters.add_sink(self, tr("With strings"), parameters.ANY_GEOMETRY)
        parameters.add_rejected(self, "EXPORTED_COUNT", tr("Written rows"))
        add_z_units(self)

    def make_job(self, run: Run) -> Job:
        from .jobs.writing import WritingJob

        return WritingJob(run)
