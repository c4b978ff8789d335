"""Writing a file so that it is either whole or as it was."""

from __future__ import annotations

import contextlib
import errno
import os
import shutil
from collections.abc import Iterator
from pathlib import Path

from . import problems

_FULL = (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", errno.ENOSPC))


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """An empty file beside ``path`` that takes its place if the block ends well."""
    # Replace what a link points to, and not the link.
    target = Path(os.path.realpath(path))
    temporary = target.parent / f"~iso6709-{os.urandom(6).hex()}{path.suffix}"
    try:
        if not target.parent.is_dir():
            raise problems.CANNOT_LIST.error(path=path.parent)
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            raise problems.CANNOT_WRITE.error(path=path)
        temporary.touch(exist_ok=False)
        # Some file systems have no permissions.
        with contextlib.suppress(OSError):
            shutil.copymode(target, temporary)
        yield temporary
        with temporary.open("r+b") as file:
            os.fsync(file.fileno())
        temporary.replace(target)
    except OSError as error:
        kind = problems.DISK_FULL if error.errno in _FULL else problems.CANNOT_WRITE
        raise kind.error(path=path) from error
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()
