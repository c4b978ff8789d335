"""Writing a workbook of one sheet, row by row. GDAL would hold it all in memory."""

from __future__ import annotations

import contextlib
import datetime
import math
import re
import zipfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import IO, Any

from .. import problems
from ..output import Output, as_text
from ..table import Row

MAX_ROWS = 1_048_576
_MAX_COLUMNS = 16_384
_MAX_CELL = 32_767  # in UTF-16 units
_MAX_BYTES = 2_000_000_000  # more needs ZIP64, which not every spreadsheet opens
_DAY_ZERO = datetime.datetime(1899, 12, 30)
# Spreadsheets disagree on the days before this one.
_FIRST_DAY = datetime.datetime(1900, 3, 1)
_LIKE_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")

_XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"
_RELATIONS = f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">'
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_STYLE = '<xf numFmtId="{}" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>'
_PARTS = {
    "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
    '<Default Extension="rels" '
    'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="xml" ContentType="application/xml"/>'
    f'<Override PartName="/xl/workbook.xml" ContentType="{_TYPE}.sheet.main+xml"/>'
    f'<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{_TYPE}.worksheet+xml"/>'
    f'<Override PartName="/xl/styles.xml" ContentType="{_TYPE}.styles+xml"/></Types>',
    "_rels/.rels": f'{_RELATIONS}<Relationship Id="rId1" Type="{_RELATION}/officeDocument" '
    'Target="xl/workbook.xml"/></Relationships>',
    "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATION}"><sheets>'
    '<sheet name="ISO 6709" sheetId="1" r:id="rId1"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": f'{_RELATIONS}<Relationship Id="rId1" '
    f'Type="{_RELATION}/worksheet" Target="worksheets/sheet1.xml"/>'
    f'<Relationship Id="rId2" Type="{_RELATION}/styles" Target="styles.xml"/></Relationships>',
    # The styles are general, text, date, and date with time. A text cell stays text when edited.
    "xl/styles.xml": f'<styleSheet {_MAIN}><fonts count="1"><font><sz val="11"/>'
    '<name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/>'
    '</fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/>'
    '</borders><cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'
    f'</cellStyleXfs><cellXfs count="4">{"".join(map(_STYLE.format, (0, 49, 14, 22)))}</cellXfs>'
    "</styleSheet>",
}


@contextlib.contextmanager
def open_sheet(path: Path) -> Iterator[IO[bytes]]:
    """The part of a new workbook that holds its sheet."""
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as book:
        for name, text in _PARTS.items():
            book.writestr(name, _XML + text)
        with book.open("xl/worksheets/sheet1.xml", "w") as sheet:
            yield sheet


class XlsxOutput(Output):
    """Text goes in text cells, which never run as formulas, so it needs no guard."""

    def begin(self) -> None:
        self._row = self._size = 0
        if len(self._names) > _MAX_COLUMNS:
            raise problems.SHEET_FULL.error(line=1)
        self._letters = [_letters(index) for index in range(len(self._names))]
        widths = "".join(
            f'<col min="{i + 1}" max="{i + 1}" width="{48 if i == self._point_column else 18}"/>'
            for i in range(len(self._names))
        )
        self._put(f"{_XML}<worksheet {_MAIN}><cols>{widths}</cols><sheetData>")
        self.write([list(self._names)])

    def write(self, rows: Sequence[Row]) -> None:
        parts = []
        for row in rows:
            self._row += 1
            cells = "".join(
                f'<c r="{letters}{self._row}"{self._cell(value)}</c>'
                for letters, value in zip(self._letters, row)
                if value is not None and value == value
            )
            parts.append(f'<row r="{self._row}">{cells}</row>'.encode())
            self._size += len(parts[-1])
            if self._row > MAX_ROWS or self._size > _MAX_BYTES:
                raise problems.SHEET_FULL.error(line=self._row)
        self._file.write(b"".join(parts))

    def _cell(self, value: Any) -> str:
        """The rest of a cell's start tag, and its content."""
        if isinstance(value, bool):
            return f' t="b"><v>{value:d}</v>'
        if (isinstance(value, int) and abs(value) < 10**15) or (
            isinstance(value, float) and math.isfinite(value)
        ):
            return f"><v>{value}</v>"
        if isinstance(value, datetime.date):
            has_time = isinstance(value, datetime.datetime)
            moment = datetime.datetime.fromisoformat(value.isoformat())
            if moment.tzinfo is None and moment >= _FIRST_DAY:
                return f' s="{2 + has_time}"><v>{(moment - _DAY_ZERO) / datetime.timedelta(1)}</v>'
        text = as_text(value)
        if len(text.encode("utf-16-le", "replace")) > 2 * _MAX_CELL:
            raise problems.SHEET_FULL.error(line=self._row)
        text = _LIKE_ESCAPE.sub("_x005F_", self._escaped(text))
        return f' s="1" t="inlineStr"><is><t xml:space="preserve">{text}</t></is>'

    def end(self) -> None:
        self._put("</sheetData></worksheet>")


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
