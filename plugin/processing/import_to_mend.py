"""The import that the windows run. It is not in the toolbox."""

from __future__ import annotations

from .importfile import ImportFile
from .jobs.importfile import FileJob
from .jobs.reading import Strings
from .run import Job, Run


class ImportToMend(ImportFile):
    """Gives an empty layer where every row is rejected, so that the rows can still be mended."""

    def make_job(self, run: Run) -> Job:
        return _Job(run)


class _Job(FileJob):
    def open(self, run: Run) -> Strings:
        strings = super().open(run)
        strings.must_yield = False
        return strings
