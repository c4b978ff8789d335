"""Writing files so that they are either whole or as they were."""

from __future__ import annotations

import contextlib
import errno
import os
import shutil
from collections.abc import Iterator, Sequence
from contextvars import ContextVar
from pathlib import Path

from . import problems

_FULL = (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", errno.ENOSPC))
_waiting: ContextVar[list[Replacement] | None] = ContextVar("waiting", default=None)


@contextlib.contextmanager
def explaining(path: Path) -> Iterator[None]:
    """Turn the system's refusal to write into our own error about ``path``."""
    try:
        yield
    except OSError as error:
        kind = problems.DISK_FULL if error.errno in _FULL else problems.CANNOT_WRITE
        raise kind.error(path=path) from error


class Replacement:
    """A folder beside ``path``, where its successor and any side files are written.

    ``draft`` is the new file. It has the same name, since some formats store their own.
    """

    def __init__(self, path: Path, side_files: Sequence[Path] = ()) -> None:
        """``side_files`` belong to the old file, and go with it."""
        self.path, self._side_files = path, side_files
        self._folder = _real(path).parent / f"~iso6709-{os.urandom(6).hex()}"
        self.draft = self._folder / "new" / path.name
        self._old = self._folder / "old"
        self._placed: list[Path] = []
        self._kept: dict[Path, Path] = {}
        self._is_only_copy = False
        with explaining(path):
            if not self._folder.parent.is_dir():
                raise problems.CANNOT_LIST.error(path=path.parent)
            for file in filter(Path.is_file, (path, *side_files)):
                if not os.access(file, os.W_OK) or not file.stat().st_mode & 0o222:
                    raise problems.CANNOT_WRITE.error(path=file)
            try:
                self.draft.parent.mkdir(parents=True)
                self._old.mkdir()
            except OSError:
                self.discard()
                raise

    def new_files(self) -> list[Path]:
        return sorted(self.draft.parent.iterdir())

    def targets(self) -> list[Path]:
        """Every path that ``put_in_place`` would change."""
        return [*(self.path.with_name(file.name) for file in self.new_files()), *self._side_files]

    def prepare(self) -> None:
        """See that the new files are on the disk, and may take the places of the old."""
        with explaining(self.path):
            for new in self.new_files():
                old = self.path.with_name(new.name)
                # A folder is given up only if it is the output itself, as a geodatabase is.
                is_ours = old.is_dir() and old == self.path if new.is_dir() else old.is_file()
                if old.exists() and not is_ours:
                    raise problems.CANNOT_WRITE.error(path=old)
                for file in filter(Path.is_file, (new, *new.glob("*"))):
                    with file.open("r+b") as opened:
                        os.fsync(opened.fileno())
                # Some file systems have no permissions.
                with contextlib.suppress(OSError):
                    shutil.copymode(old, new)

    def put_in_place(self) -> None:
        """Until ``discard``, this can be undone, even if it fails half way."""
        with explaining(self.path):
            moves = {new: _real(self.path.with_name(new.name)) for new in self.new_files()}
            for stale in filter(Path.is_file, self._side_files):
                if _real(stale) not in moves.values():
                    self._kept[stale] = stale.replace(self._old / stale.name)
            for new, target in moves.items():
                if target.exists():
                    self._kept[target] = _keep(target, self._old / new.name)
                self._placed.append(new.replace(target))

    def undo(self) -> None:
        self._is_only_copy = True
        with explaining(self.path):
            for target in self._placed:
                target.replace(self.draft.with_name(target.name))
            for target, kept in self._kept.items():
                if not target.exists():  # One that is in use may not have left its place.
                    kept.replace(target)
        self._is_only_copy = False

    def discard(self) -> None:
        if not self._is_only_copy:
            shutil.rmtree(self._folder, ignore_errors=True)


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """An empty file that takes the place of ``path`` if the block ends well."""
    replacement, waiting = Replacement(path), _waiting.get()
    with contextlib.ExitStack() as cleaning, explaining(path):
        cleaning.callback(replacement.discard)
        replacement.draft.touch()
        yield replacement.draft
        if waiting is None:
            replacement.prepare()
            replacement.draft.replace(_real(path))
        else:
            waiting.append(replacement)
            cleaning.pop_all()


@contextlib.contextmanager
def postponing(waiting: list[Replacement]) -> Iterator[None]:
    """Within the block, ``replacing`` leaves its file in ``waiting``, to be placed with others."""
    token = _waiting.set(waiting)
    try:
        yield
    finally:
        _waiting.reset(token)


def _real(path: Path) -> Path:
    """What a link points to is replaced, and not the link."""
    return Path(os.path.realpath(path))


def _keep(old: Path, aside: Path) -> Path:
    """Where it can be linked, the old file has its name until the moment that the new one does."""
    try:
        os.link(old, aside)
    except OSError:
        old.replace(aside)
    return aside
