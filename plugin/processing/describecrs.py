"""Describes a CRS by ISO 19111."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputString

from ..host.i18n import tr
from ..notation.messages import translatable
from . import parameters
from .base import Algorithm

if TYPE_CHECKING:
    from .run import Job, Run


class DescribeCrs(Algorithm):
    NAME = "describecrs"
    TITLE = translatable("Describe a CRS")
    GROUP = "check"
    HELP = translatable(
        "Reports what an identifier means, in the elements of ISO 19111: datum, ellipsoid, prime "
        "meridian, axes, projection, scope and area. It runs the class A tests, and shows an "
        "example string. It takes any identifier that a string may hold."
    )
    EXAMPLE = "EPSG:5899\nISOGR:425\nVN-2000:Khánh Hòa"

    def initAlgorithm(self, _configuration: Any = None) -> None:
        parameters.add_identifier(self, "CRS", tr("CRS"))
        parameters.add_register(self)
        parameters.add_report(self)
        self.addOutput(QgsProcessingOutputBoolean("CONFORMS", tr("Passes the tests")))
        self.addOutput(QgsProcessingOutputString("EXAMPLE", tr("Example")))

    def make_job(self, run: Run) -> Job:
        from .jobs.describe import CrsJob

        return CrsJob(run)
