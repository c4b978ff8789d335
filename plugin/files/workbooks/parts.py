"""The parts of a written workbook other than its sheet: its names, relations and styles."""

from __future__ import annotations

import html
import re
from collections.abc import Sequence
from typing import NamedTuple

XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"
_RELATIONS = f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">'
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"

# The first styles. A text cell stays text when it is edited.
GENERAL, TEXT, DATE, DATE_AND_TIME, TITLE, HEADING, _FIRST_RULED = range(7)
_PLAIN_FORMATS = (0, 49, 14, 22)
_MOST_DECIMALS = 15
_DECIMAL_FORMATS = range(164, 164 + _MOST_DECIMALS + 1)
_RULED_FORMATS = (*_PLAIN_FORMATS, *_DECIMAL_FORMATS)
_NOT_IN_NAME = re.compile(r"[\[\]:*?/\\'\x00-\x1f\ud800-\udfff\ufffe-\U0010ffff]")
_LONGEST_NAME = 31


class SheetLayout(NamedTuple):
    """How a sheet is to look. ``headings``, ``widths`` and ``decimals`` go by column."""

    name: str
    titles: Sequence[str]
    headings: Sequence[str]
    widths: Sequence[float]
    decimals: Sequence[int | None]
    starts: int | None = None  # a column: a row with 1 there has a darker rule above it

    @property
    def heading_row(self) -> int:
        return len(self.titles) + 1


def ruled_style(style: int, decimals: int | None, starts: bool) -> int:
    """The style with borders, and if it is a number's, with so many decimals."""
    if style == GENERAL and decimals is not None:
        style = len(_PLAIN_FORMATS) + min(decimals, _MOST_DECIMALS)
    return _FIRST_RULED + starts * len(_RULED_FORMATS) + style


def parts(layout: SheetLayout | None) -> dict[str, str]:
    return {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Override PartName="/xl/workbook.xml" ContentType="{_TYPE}.sheet.main+xml"/>'
        f'<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{_TYPE}.worksheet+xml"/>'
        f'<Override PartName="/xl/styles.xml" ContentType="{_TYPE}.styles+xml"/></Types>',
        "_rels/.rels": f'{_RELATIONS}<Relationship Id="rId1" Type="{_RELATION}/officeDocument" '
        'Target="xl/workbook.xml"/></Relationships>',
        "xl/workbook.xml": _workbook(layout),
        "xl/_rels/workbook.xml.rels": f'{_RELATIONS}<Relationship Id="rId1" '
        f'Type="{_RELATION}/worksheet" Target="worksheets/sheet1.xml"/>'
        f'<Relationship Id="rId2" Type="{_RELATION}/styles" Target="styles.xml"/></Relationships>',
        "xl/styles.xml": _styles(),
    }


def _workbook(layout: SheetLayout | None) -> str:
    wanted = _NOT_IN_NAME.sub(" ", layout.name)[:_LONGEST_NAME].strip() if layout else ""
    name = html.escape(wanted or "ISO 6709")
    on_every_page = ""
    if layout:
        on_every_page = (
            '<definedNames><definedName name="_xlnm.Print_Titles" localSheetId="0">'
            f"'{name}'!${layout.heading_row}:${layout.heading_row}</definedName></definedNames>"
        )
    return (
        f'<workbook {MAIN} xmlns:r="{_RELATION}"><bookViews><workbookView/></bookViews><sheets>'
        f'<sheet name="{name}" sheetId="1" r:id="rId1"/></sheets>{on_every_page}</workbook>'
    )


def _styles() -> str:
    formats = [
        f'<numFmt numFmtId="{number}" formatCode="{0:.{decimals}f}"/>'
        for decimals, number in enumerate(_DECIMAL_FORMATS)
    ]
    fonts = [
        f'<font>{weight}<sz val="{size}"/><name val="Calibri"/></font>'
        for weight, size in (("", 11), ("<b/>", 14), ("<b/>", 11))
    ]
    fills = [
        '<fill><patternFill patternType="none"/></fill>',
        '<fill><patternFill patternType="gray125"/></fill>',
        '<fill><patternFill patternType="solid"><fgColor rgb="FFE7ECF2"/></patternFill></fill>',
    ]
    borders = ["<border/>", _border("thin", "FFA6A6A6"), _border("medium", "FF404040")]
    centred = '<alignment horizontal="center" vertical="center" wrapText="1"/>'
    styles = [
        *map(_style, _PLAIN_FORMATS),
        _style(_PLAIN_FORMATS[TEXT], font=1),
        _style(_PLAIN_FORMATS[TEXT], font=2, fill=2, border=1, alignment=centred),
        *(_ruled(number, border) for border in (1, 2) for number in _RULED_FORMATS),
    ]
    lists = {
        "numFmts": formats,
        "fonts": fonts,
        "fills": fills,
        "borders": borders,
        "cellStyleXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
        "cellXfs": styles,
        "cellStyles": ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
    }
    content = "".join(
        f'<{tag} count="{len(items)}">{"".join(items)}</{tag}>' for tag, items in lists.items()
    )
    return f"<styleSheet {MAIN}>{content}</styleSheet>"


def _ruled(number_format: int, border: int) -> str:
    side = "left" if number_format == _PLAIN_FORMATS[TEXT] else "right"
    alignment = f'<alignment horizontal="{side}" vertical="center" indent="1"/>'
    return _style(number_format, border=border, alignment=alignment)


def _border(top_weight: str, top_colour: str) -> str:
    left, right, bottom = (
        f'<{side} style="thin"><color rgb="FFA6A6A6"/></{side}>'
        for side in ("left", "right", "bottom")
    )
    top = f'<top style="{top_weight}"><color rgb="{top_colour}"/></top>'
    return f"<border>{left}{right}{top}{bottom}</border>"


def _style(
    number_format: int, font: int = 0, fill: int = 0, border: int = 0, alignment: str = ""
) -> str:
    return (
        f'<xf numFmtId="{number_format}" fontId="{font}" fillId="{fill}" borderId="{border}" '
        'xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" '
        f'applyAlignment="1">{alignment}</xf>'
    )
