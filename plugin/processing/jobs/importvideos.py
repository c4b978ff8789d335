"""A folder of videos as something to import."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsField

from ...files.videos.finding import find_videos
from ...files.videos.reading import read_video
from ...host.compat import make_field, to_qt
from ...notation.messages import Iso6709Error, Message
from .. import problems
from ..run import Run
from .reading import ReadingJob, Rows, Strings

_FIELDS = {"path": "text", "filename": "text", "recorded": "datetime", "iso6709": "text"}


class VideoJob(ReadingJob):
    def open(self, run: Run) -> Strings:
        return _Videos(run)


class _Videos(Strings):
    """Each file is opened once, and the little that it says is kept for the second pass."""

    def __init__(self, run: Run) -> None:
        folder = Path(run.input_path("FOLDER")).absolute()
        paths = []
        for path in find_videos(folder, run.flag("RECURSIVE")):
            paths.append(path)
            run.stop_if_cancelled()
        if not paths:
            raise problems.NO_VIDEOS.error(path=folder)
        values: list[list[Any]] = []
        failures: dict[int, Message] = {}
        for index, path in enumerate(paths):
            try:
                text, recorded, warning = read_video(path)
                if warning:
                    run.tally.note(warning, 0)
            except Iso6709Error as error:
                text, recorded, failures[index] = "", None, error.message
            values.append([str(path), path.name, to_qt(recorded), text or None])
            run.advance(index / len(paths))
        texts = [row[-1] or "" for row in values]
        self._rows = Rows(range(1, len(paths) + 1), texts, values, values, failures)

    def texts(self) -> Iterator[Sequence[str]]:
        yield self._rows.texts

    def fields(self, *, rejected: bool) -> tuple[list[QgsField], list[QgsField]]:
        return [], [make_field(*field) for field in _FIELDS.items()]

    def rows(self) -> Iterator[Rows]:
        yield self._rows
