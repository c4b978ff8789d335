"""Lines and polygons to a table of their corners."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFileDestination

from ..host.i18n import tr
from ..notation.messages import translatable
from . import parameters
from .base import Algorithm
from .writing_parameters import add_writing, add_z_units

if TYPE_CHECKING:
    from .run import Job, Run


def file_filter() -> str:
    return f"Excel (*.xlsx);;{tr('Page to print')} (*.html);;CSV (*.csv)"


class CornerTable(Algorithm):
    NAME = "cornertable"
    TITLE = translatable("Corner table of lines or polygons")
    GROUP = "write"
    HELP = translatable(
        "Makes a point for each corner, with its number, its north and east coordinates, the "
        "length of the side to the next corner, and its ISO 6709 string. Sides are measured on "
        "the grid of a projected CRS, and otherwise on the ellipsoid.\n"
        "The file is the same table to hand over. A workbook or a page also names the CRS in "
        "full, and gives each shape's area and perimeter. A page draws each shape."
    )
    EXAMPLE = (
        "iso_corner,iso_north,iso_east,iso_side\n"
        "1,1192000.00,602000.00,20.00\n2,1192020.00,602000.00,5.00"
    )

    def initAlgorithm(self, _configuration: Any = None) -> None:
        parameters.add_input(self, with_field=False)
        add_writing(self)
        add_z_units(self)
        parameters.add_sink(self, tr("Corners"), parameters.POINTS)
        file = QgsProcessingParameterFileDestination(
            "FILE", tr("Table to hand over"), file_filter(), optional=True, createByDefault=False
        )
        parameters.add(self, file)
        parameters.add_rejected(self, "EXPORTED_COUNT", tr("Written corners"))

    def tags(self) -> list[str]:
        return [*super().tags(), *tr("parcel,boundary,vertices,area").split(",")]

    def make_job(self, run: Run) -> Job:
        from .jobs.cornertable import CornerJob

        return CornerJob(run)
