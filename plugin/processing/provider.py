"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..host.resources import icon
from .addstrings import AddStrings
from .convert import Convert
from .cornertable import CornerTable
from .describecrs import DescribeCrs
from .describeoperation import DescribeOperation
from .exportfile import ExportFile
from .fieldtopoints import FieldToPoints
from .importfile import ImportFile
from .importvideos import ImportVideos
from .publishregister import PublishRegister
from .validate import Validate

ALGORITHMS = (
    ImportFile,
    FieldToPoints,
    ImportVideos,
    AddStrings,
    ExportFile,
    CornerTable,
    Convert,
    Validate,
    DescribeCrs,
    DescribeOperation,
    PublishRegister,
)


class Provider(QgsProcessingProvider):
    ID = "iso6709"

    def id(self) -> str:
        return self.ID

    def name(self) -> str:
        return "ISO 6709"

    def icon(self) -> QIcon:
        return icon("plugin")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
