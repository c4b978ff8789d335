"""Lets QGIS store one batch of features while Python prepares the next."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor


class Background:
    """One task at a time, on another thread. A task's error is raised by the next wait."""

    def __init__(self) -> None:
        self._executor = ThreadPoolExecutor(1)  # Its thread starts with the first task.
        self._task: Future[None] | None = None
        self._is_recent = False

    def start(self, task: Callable[[], None]) -> None:
        self.wait()
        self._task, self._is_recent = self._executor.submit(task), True

    def wait(self) -> None:
        task, self._task = self._task, None
        if task is not None:
            task.result()

    def next_batch(self) -> None:
        """Afterwards, no task is using the batch before the last, so it may be overwritten."""
        if not self._is_recent:
            self.wait()
        self._is_recent = False

    def close(self) -> None:
        self._executor.shutdown()
        self._task = None
