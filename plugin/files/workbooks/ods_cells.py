"""The names that an .ods file uses, and the value of a cell."""

from __future__ import annotations

import re

from .values import iso_text, number_text

_ANGLE = re.compile(r"\d ?[°º˚⁰] ?(?:\d|[NSEW]\b)|\b[NSEW] ?[\d.,]{1,30}[°º˚⁰]")
_ERROR = re.compile(r"#[^#]|Err:")


class Names:
    """Under the prefixes that the root declares. To have expat resolve each would be far slower."""

    def __init__(self, root_attributes: dict[str, str]) -> None:
        declared = {
            address: f"{name[len('xmlns:') :]}:".lstrip(":")
            for name, address in root_attributes.items()
            if name.startswith("xmlns")
        }
        self.office, self.style, self.table, self.text = (
            declared.get(f"urn:oasis:names:tc:opendocument:xmlns:{usual}:1.0", f"{usual}:")
            for usual in ("office", "style", "table", "text")
        )
        table, text = self.table, self.text
        self.sheet = table + "table"
        self.row = table + "table-row"
        self.cells = {table + "table-cell", table + "covered-table-cell"}
        self.rows_repeated = table + "number-rows-repeated"
        self.columns_repeated = table + "number-columns-repeated"
        self.rows_spanned = table + "number-rows-spanned"
        self.columns_spanned = table + "number-columns-spanned"
        self.value_type = self.office + "value-type"
        self.value = self.office + "value"
        self.string_value = self.office + "string-value"
        self.paragraphs = {text + "p", text + "h"}
        self.blanks = {text + "s": " ", text + "tab": "\t", text + "line-break": "\n"}


def cell_content(names: Names, attributes: dict[str, str], shown: str) -> tuple[str, bool]:
    """The text of a cell, and whether it is a text cell."""
    kind = attributes.get(names.value_type, "string")
    if kind == "string":
        return attributes.get(names.string_value) or shown, True
    if not shown.isascii() and _ANGLE.search(shown):
        return shown, True
    if names.value in attributes:
        number = number_text(attributes[names.value])
        if shown == number:
            return number, False
        has_zeros = shown.isdigit() and shown.lstrip("0") == number.lstrip("0")
        is_error = number == "0" and _ERROR.match(shown)
        return shown if has_zeros or is_error else number, False
    stored = attributes.get(f"{names.office}{kind}-value", shown)
    if kind == "boolean":
        return "TRUE" if stored in ("true", "1") else "FALSE", False
    return iso_text(stored), False
