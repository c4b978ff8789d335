"""OpenDocument workbooks (.ods). All their sheets are in one part, which is parsed once."""

from __future__ import annotations

from collections.abc import Iterator

from . import problems
from .archive import Archive
from .book import Merge, SheetRow, Workbook
from .ods_content import ContentParser

_CONTENT = "content.xml"
_MANIFEST = "META-INF/manifest.xml"


class OdsWorkbook(Workbook):
    def __init__(self, archive: Archive) -> None:
        tags = archive.tags(_MANIFEST) if _MANIFEST in archive else ()
        if any(tag == "encryption-data" for tag, _ in tags):
            raise problems.ENCRYPTED.error()
        super().__init__()
        parser = ContentParser(self._spool)
        for _ in archive.parse(_CONTENT, parser.expat):
            parser.flush()
        self._contents = parser.sheets
        self.sheets = tuple(content.sheet for content in self._contents)

    def merged(self, index: int) -> list[Merge]:
        return self._contents[index].merges

    def _rows(self, index: int) -> Iterator[SheetRow]:
        content = self._contents[index]
        if content.refusal:
            raise content.refusal
        for done, page in enumerate(content.pages):
            self._progress = done / len(content.pages)
            for first, count, cells, text_columns in self._spool.get(page):
                for line in range(first, first + count):
                    yield line, cells.copy(), text_columns
