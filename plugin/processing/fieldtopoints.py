"""A table's field of strings to points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..notation.messages import translatable
from . import parameters
from .base import Algorithm
from .order_parameter import add_order
from .shape_parameters import add_shapes

if TYPE_CHECKING:
    from .run import Job, Run


class FieldToPoints(Algorithm):
    NAME = "fieldtopoints"
    TITLE = translatable("Points from a field of ISO 6709 strings")
    GROUP = "read"
    HELP = translatable(
        "Makes points from the ISO 6709 strings or everyday coordinates in a field, and keeps the "
        "other fields. Rows may mix notations and CRSs. Each point of a sequence becomes a "
        "feature, unless GEOMETRY joins the points into lines or polygons."
    )
    EXAMPLE = "+210142.6+1055115.1CRSVN-2000/\n+577056.367+1723242.320CRS2d<EPSG:5899>/"

    def initAlgorithm(self, _configuration: Any = None) -> None:
        parameters.add_input(self, with_field=True)
        parameters.add_reading(self)
        add_order(self)
        add_shapes(self, from_layer=True)

    def make_job(self, run: Run) -> Job:
        from .jobs.fieldtopoints import FieldJob

        return FieldJob(run)
