"""Knowing a workbook by its content, and choosing its reader."""

from __future__ import annotations

from pathlib import Path

from ...notation.messages import Iso6709Error
from ..table import Cancelled
from ..text.decoding import open_bytes
from . import ods, problems, xlsx
from .archive import Archive
from .book import Workbook
from .xls import XlsWorkbook

_ZIP = b"PK\x03\x04"
# The container of Office 97's files, and of any later one that has a password.
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_ENCRYPTED_STREAM = "EncryptedPackage".encode("utf-16-le")
_ODS_TYPE = b"application/vnd.oasis.opendocument.spreadsheet"
_SUFFIXES = (".xlsx", ".xlsm", ".xltx", ".xltm", ".xlsb", ".ods", ".ots", ".xls", ".xlt")


def is_workbook(path: Path) -> bool:
    """Whether the file is a workbook, or a damaged one. Text under a workbook's name is not."""
    head = _head(path)
    if not head.startswith((_ZIP, _COMPOUND_FILE)):
        return False
    if path.suffix.lower() in _SUFFIXES or _ODS_TYPE in head:
        return True
    if head.startswith(_COMPOUND_FILE):
        return _holds(path, "Workbook\0".encode("utf-16-le"))
    try:
        return bool(xlsx.main_part(Archive(path, lambda: False)))
    except Iso6709Error:
        return False


def open_workbook(path: Path, cancelled: Cancelled) -> Workbook:
    if _head(path).startswith(_COMPOUND_FILE):
        if _holds(path, _ENCRYPTED_STREAM):
            raise problems.ENCRYPTED.error()
        return XlsWorkbook(path, cancelled)
    archive = Archive(path, cancelled)
    if part := xlsx.main_part(archive):
        return xlsx.XlsxWorkbook(archive, part)
    return ods.OdsWorkbook(archive)


def _head(path: Path) -> bytes:
    with open_bytes(path) as file:
        return file.read(128)


def _holds(path: Path, stream_name: bytes) -> bool:
    """Whether a compound file lists a stream. Its entries never straddle two pieces."""
    with open_bytes(path) as file:
        return any(stream_name in piece for piece in iter(lambda: file.read(1 << 20), b""))
