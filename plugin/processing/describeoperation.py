"""Describes the operations between two CRSs by ISO 19111."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString

from ..host.i18n import tr
from ..notation.messages import translatable
from . import parameters
from .base import Algorithm

if TYPE_CHECKING:
    from .run import Job, Run


class DescribeOperation(Algorithm):
    NAME = "describeoperation"
    TITLE = translatable("Describe the operations between two CRSs")
    GROUP = "check"
    HELP = translatable(
        "Lists the known operations from one CRS to another, with their steps, methods, "
        "parameters, accuracy and missing grids, and says which one this plugin would use. It "
        "runs the class B tests of ISO 19111 on each."
    )
    EXAMPLE = "VN-2000 → WGS_84: VN-2000 to WGS 84 (2), EPSG:6960"

    def initAlgorithm(self, _configuration: Any = None) -> None:
        parameters.add_identifier(self, "SOURCE_CRS", tr("Source CRS"))
        parameters.add_identifier(self, "TARGET_CRS", tr("Target CRS"))
        parameters.add_register(self)
        parameters.add_report(self)
        self.addOutput(QgsProcessingOutputString("OPERATION", tr("Operation used")))

    def make_job(self, run: Run) -> Job:
        from .jobs.describe import OperationJob

        return OperationJob(run)
