"""Puts all the outputs of a run in place, or none."""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from osgeo import gdal
from qgis.core import QgsDataSourceUri

from ...files.replacement import Replacement, postponing
from ...notation.messages import Iso6709Error
from . import postgres
from .destinations import Destination
from .drafts.draft import Draft
from .sources import Place, Sources
from .sqlite_files import TableCopy

if TYPE_CHECKING:
    from ..run import Run


class Plan:
    """The steps of a delivery. Those that cannot be undone come last."""

    def __init__(self, replacements: list[Replacement]) -> None:
        self.replacements = replacements
        self.commits: list[Callable[[], None]] = []
        self._new_files: dict[Path, Path] = {}
        self._copies: dict[Path, TableCopy] = {}
        self._swaps: dict[str, postgres.Swap] = {}

    def add_table(self, destination: Destination, aside: Replacement) -> None:
        """The first table of a file that is not there yet becomes that file."""
        path = aside.path.resolve()
        status = gdal.VSIStatL(path.as_posix())
        if not (status and status.size) and path not in self._new_files:
            self._new_files[path] = aside.draft
            self.replacements.append(aside)
            return
        copy = self._copies.setdefault(path, TableCopy(self._new_files.get(path, path)))
        copy.add(destination, aside.draft)

    def add_swap(self, uri: QgsDataSourceUri, table: postgres.Table, draft: str) -> None:
        if table.database not in self._swaps:
            self._swaps[table.database] = postgres.Swap(uri)
            self.commits.append(self._swaps[table.database].commit)
        self._swaps[table.database].add(table, draft)

    def carry_out(self, stop_if_cancelled: Callable[[], None]) -> None:
        with contextlib.ExitStack() as cleaning, contextlib.ExitStack() as undoing:
            for path, copy in self._copies.items():
                cleaning.callback(copy.discard)
                copy.prepare(stop_if_cancelled)
                if path in self._new_files:
                    copy.commit()  # It is still aside.
                else:
                    self.commits.append(copy.commit)
            for replacement in self.replacements:
                replacement.prepare()
            stop_if_cancelled()
            for replacement in self.replacements:
                undoing.callback(replacement.undo)
                replacement.put_in_place()
            for commit in self.commits:
                commit()
            undoing.pop_all()


class Delivery:
    """What a run has written aside: the drafts of its layers, and its files and reports."""

    def __init__(self) -> None:
        self.drafts: list[Draft] = []
        self.finished: set[str] = set()  # the names of the outputs that the job has closed
        self.replaced: list[Path] = []  # the layers' files, once they are in place
        self._files: list[Replacement] = []

    def perform(
        self, run: Run, work: Callable[[Run], dict[str, Any]], sources: Sources
    ) -> dict[str, Any]:
        """Do the work of the run, and deliver what it wrote if it ends well."""
        sources.refuse_overlaps(run)
        try:
            with postponing(self._files):
                results = work(run)
        except Iso6709Error:
            # If every row was rejected, the run fails, but the rejected rows say why.
            if run.tally.rejected and not run.tally.done and "REJECTED" in self.finished:
                self._deliver(run, [d for d in self.drafts if d.name == "REJECTED"], [], sources)
            raise
        else:
            self._deliver(run, self.drafts, self._files, sources)
            return {**results, **{draft.name: draft.id for draft in self.drafts}}
        finally:
            while self.drafts:
                self.drafts.pop().discard()
            while self._files:
                self._files.pop().discard()

    def _deliver(
        self, run: Run, drafts: list[Draft], files: list[Replacement], sources: Sources
    ) -> None:
        plan, notes = Plan(list(files)), []
        for draft in drafts:
            run.stop_if_cancelled()
            with draft.explaining():
                notes += draft.check()
            draft.join(plan)
        # A format may have made files that its name did not foretell.
        taken: list[Place] = []
        for replacement in plan.replacements:
            places = list(map(Place, replacement.targets()))
            sources.refuse_overlap(places, taken)
            taken += places
        plan.carry_out(run.stop_if_cancelled)
        for note in notes:
            run.tally.note(note, 0)
        for draft in drafts:
            draft.announce()
            self.replaced += draft.destination.files[:1]
