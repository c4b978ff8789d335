"""Workbooks in Office Open XML (.xlsx, .xlsm), transitional or strict."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple
from urllib.parse import unquote

from . import problems
from .archive import Archive
from .book import MERGED_LINES, MOST_MERGES, Merge, Sheet, SheetRow, Workbook
from .number_formats import BUILT_IN, Show, shown_by
from .shared_strings import SharedStrings, unescaped
from .xlsx_sheet import SheetParser, column_of

USUAL_PART = "xl/workbook.xml"
_MERGE = re.compile(
    rb"""mergeCell\s+ref\s*=\s*["']([A-Z]{1,3})(\d{1,8}):([A-Z]{1,3})(\d{1,8})["']"""
)
_LONGEST_MERGE = 100


class _Relation(NamedTuple):
    kind: str
    part: str


def _relations(archive: Archive, part: str) -> dict[str, _Relation]:
    """The parts that a part refers to, by their ids."""
    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    relations = {}
    for tag, given in archive.tags(listing) if listing in archive else ():
        if tag == "Relationship":
            target = given.get("Target", "").replace("\\", "/")
            path = posixpath.normpath(posixpath.join(folder, target))
            kind = given.get("Type", "").rpartition("/")[2]
            relations[given.get("Id", "")] = _Relation(
                kind, path if path in archive else unquote(path)
            )
    return relations


def main_part(archive: Archive) -> str:
    """The name of the workbook's own part, or nothing if this is no workbook."""
    stated = [part for kind, part in _relations(archive, "").values() if kind == "officeDocument"]
    for part in (*stated, USUAL_PART):
        if part in archive and (part.endswith(".bin") or next(archive.tags(part))[0] == "workbook"):
            return part
    return ""


class XlsxWorkbook(Workbook):
    def __init__(self, archive: Archive, part: str) -> None:
        if part.endswith(".bin"):
            raise problems.OTHER_FORMAT.error(name=".xlsb")
        super().__init__()
        self._archive = archive
        relations = _relations(archive, part)
        self._part_of_kind = dict(relations.values())
        self._from_1904 = False
        self._sheet_parts: list[str] = []
        sheets = []
        for tag, given in archive.tags(part):
            if tag == "workbookPr" and given.get("date1904") in ("1", "true"):
                self._from_1904 = True
            elif tag == "sheet" and given.get("id"):
                if given["id"] not in relations:
                    raise problems.DAMAGED.error()
                if relations[given["id"]].kind == "worksheet":
                    hidden = given.get("state", "visible") != "visible"
                    sheets.append(Sheet(unescaped(given.get("name", "")), hidden))
                    self._sheet_parts.append(relations[given["id"]].part)
        self.sheets = tuple(sheets)

    @cached_property
    def _strings(self) -> SharedStrings:
        strings = SharedStrings()
        part = self._part_of_kind.get("sharedStrings", "xl/sharedStrings.xml")
        if part in self._archive:
            strings.load(self._archive, part)
        return strings

    @cached_property
    def _styles(self) -> dict[str, Show]:
        """How each style shows a number, by the style's index as cells spell it."""
        part = self._part_of_kind.get("styles", "xl/styles.xml")
        codes = {str(number): code for number, code in BUILT_IN.items()}
        formats = []
        within = ""
        for tag, given in self._archive.tags(part) if part in self._archive else ():
            if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                within = tag
            elif (within, tag) == ("numFmts", "numFmt"):
                codes[given.get("numFmtId", "")] = given.get("formatCode", "")
            elif (within, tag) == ("cellXfs", "xf"):
                formats.append(given.get("numFmtId", "0"))
        shows = {key: shown_by(codes.get(key, ""), self._from_1904) for key in set(formats)}
        return {str(index): shows[key] for index, key in enumerate(formats)}

    def _rows(self, index: int) -> Iterator[SheetRow]:
        sheet = SheetParser(self._strings, self._styles)
        for progress in self._archive.parse(self._sheet_parts[index], sheet.expat):
            self._progress = progress
            yield from sheet.take_rows()

    def merged(self, index: int) -> list[Merge]:
        """They are listed after the last row, so the rows are skimmed rather than parsed."""
        merges: dict[Merge, None] = {}
        tail = b""
        for piece, _ in self._archive.pieces(self._sheet_parts[index]):
            for left, top, right, bottom in _MERGE.findall(tail + piece):
                if int(top) <= MERGED_LINES and len(merges) < MOST_MERGES:
                    columns = column_of(left.decode()), column_of(right.decode())
                    merges[Merge(int(top), int(bottom), *columns)] = None
            tail = piece[-_LONGEST_MERGE:]
        return list(merges)
