"""Work that may be slow, such as reading a file, off the main thread."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsApplication, QgsTask

from ...plugin.notation.messages import Iso6709Error

Cancelled = Callable[[], bool]


class _Task(QgsTask):
    def __init__(self, title: str, work: Callable[[Cancelled], object]) -> None:
        super().__init__(title, QgsTask.Flag.CanCancel)
        self._work = work
        self.outcome: object = None
        self.wanted = True

    def run(self) -> bool:
        try:
            self.outcome = self._work(self.isCanceled)
        except Iso6709Error as error:
            self.outcome = error
        return True


class Background:
    def __init__(self) -> None:
        self._tasks: list[_Task] = []

    @property
    def busy(self) -> bool:
        return bool(self._tasks)

    def start(
        self, title: str, work: Callable[[Cancelled], object], done: Callable[[Any], object]
    ) -> None:
        """``done`` gets the result, the ``Iso6709Error``, or None if the user stopped the task."""
        task = _Task(title, work)
        task.taskCompleted.connect(partial(self._end, task, done))
        task.taskTerminated.connect(partial(self._end, task, done))
        self._tasks.append(task)
        QgsApplication.taskManager().addTask(task)

    def cancel(self) -> None:
        """No result of the work so far will come."""
        for task in list(self._tasks):
            task.wanted = False
            task.cancel()

    def stop(self) -> None:
        self.cancel()
        for task in list(self._tasks):
            task.waitForFinished()

    def _end(self, task: _Task, done: Callable[[Any], object]) -> None:
        self._tasks.remove(task)
        if task.wanted:
            done(None if task.isCanceled() else task.outcome)
