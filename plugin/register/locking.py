"""Lets one process at a time change a register's file."""

from __future__ import annotations

import contextlib
import os
import time
from collections.abc import Iterator
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

from ..files import problems as file_problems
from . import problems

_PATIENCE_SECONDS = 40
_PAUSE_SECONDS = 0.005


@contextlib.contextmanager
def locked(path: Path) -> Iterator[None]:
    """Holds a lock file beside ``path``, which also works in a shared folder.

    Qt takes over the lock of a process that has died: at once if it ran on this computer, and
    otherwise when the lock is 30 seconds old.
    """
    lock = QLockFile(f"{os.path.realpath(path)}.lock")
    deadline = time.monotonic() + _PATIENCE_SECONDS
    # Qt's own waiting backs off to seconds, and would seldom get in between another's saves.
    while not lock.tryLock(0):
        if lock.error() != QLockFile.LockError.LockFailedError:
            raise file_problems.CANNOT_WRITE.error(path=path)
        if time.monotonic() > deadline:
            raise problems.REGISTER_BUSY.error(path=path)
        time.sleep(_PAUSE_SECONDS)
    try:
        yield
    finally:
        lock.unlock()
