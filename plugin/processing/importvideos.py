"""A folder of videos to points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFile

from ..host.i18n import tr
from ..notation.messages import translatable
from . import parameters
from .base import Algorithm

if TYPE_CHECKING:
    from .run import Job, Run


class ImportVideos(Algorithm):
    NAME = "importvideos"
    TITLE = translatable("Import geotagged videos")
    GROUP = "read"
    HELP = translatable(
        "Makes a point for each MP4, MOV or 3GP file that a phone or drone has tagged with its "
        "place, with the file's path and recording time. A video with no place or no fix, a "
        "damaged one, or one in another format goes to the rejected rows."
    )
    EXAMPLE = "IMG_0042.MOV: +21.0285+105.8542+012.345/"

    def initAlgorithm(self, _configuration: Any = None) -> None:
        folder = QgsProcessingParameterFile.Behavior.Folder
        parameters.add(self, QgsProcessingParameterFile("FOLDER", tr("Input folder"), folder))
        parameters.add_switch(self, "RECURSIVE", tr("Search subfolders too"), False)
        parameters.add_reading(self, only_points=True)

    def make_job(self, run: Run) -> Job:
        from .jobs.importvideos import VideoJob

        return VideoJob(run)
