"""The sheets, rows and cells in the content of an .ods file."""

from __future__ import annotations

from xml.parsers import expat

from ...notation.messages import Iso6709Error
from ..spool import Page, Spool
from ..table import MAX_CELL, MAX_COLUMNS, MAX_LINE, too_long, too_wide
from . import problems
from .book import MERGED_LINES, MOST_MERGES, Merge, Sheet
from .ods_cells import Names, cell_content

# A few bytes can repeat a cell a billion times.
MOST_REPEATED_CELLS = 20_000_000
MOST_REPEATED_CHARACTERS = 1 << 30
_MOST_SHEETS = 10_000
_PAGE_CHARACTERS = 1 << 20
_LONG_TEXT = 1000
# The depth of a sheet, under the document, its body and its spreadsheet. Charts have tables too.
_SHEET_DEPTH = 4


class SheetContent:
    """A sheet that is past a limit has a refusal, and the others can still be read."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.merges: list[Merge] = []
        self.pages: list[Page] = []  # of rows: the first line, the count, cells and text columns
        self.refusal: Iso6709Error | None = None


class ContentParser:
    """Handlers for expat. Comments and drawings in a cell are no part of its text."""

    def __init__(self, spool: Spool) -> None:
        self.sheets: list[SheetContent] = []
        self._spool = spool
        self._names = Names({})
        self._hiding_styles: set[str] = set()
        self._style = ""
        self._depth = 0  # outside the sheets
        self._passed_over = 0  # the depth within an element that is of no concern
        self._rows: list[tuple[int, int, list[str], list[int]]] = []
        self._waiting_characters = self._repeated_cells = self._repeated_characters = 0
        self._unfolded = 0
        self._line = self._row_count = 1
        self._cells: list[str] = []
        self._text_columns: list[int] = []
        self._column = 0
        self._cell: dict[str, str] | None = None
        self._has_paragraph = False
        self._shown: list[str] = []
        self.expat = expat.ParserCreate()
        self.expat.StartElementHandler = self._start_outside
        self.expat.EndElementHandler = self._end_outside

    def flush(self) -> None:
        """Set aside the rows that have ended. This is due after each piece of the part."""
        if sum(map(len, self._shown)) > MAX_CELL:
            raise too_long(self._line)
        if self._rows and not self.sheets[-1].refusal:
            self.sheets[-1].pages.append(self._spool.put(self._rows))
        self._rows, self._waiting_characters = [], 0

    def _start_outside(self, tag: str, attributes: dict[str, str]) -> None:
        names = self._names
        self._depth += 1
        if self._depth == 1:
            self._names = Names(attributes)
        elif tag == names.style + "style":
            self._style = attributes.get(names.style + "name", "")
        elif (
            tag == names.style + "table-properties"
            and attributes.get(names.table + "display") == "false"
        ):
            self._hiding_styles.add(self._style)
        elif tag == names.sheet and self._depth == _SHEET_DEPTH:
            if len(self.sheets) >= _MOST_SHEETS:
                raise problems.TOO_LARGE.error()
            hidden = attributes.get(names.table + "style-name") in self._hiding_styles
            self.sheets.append(
                SheetContent(Sheet(attributes.get(names.table + "name", ""), hidden))
            )
            self._line, self._repeated_cells, self._repeated_characters = 1, 0, 0
            self.expat.StartElementHandler = self._start
            self.expat.EndElementHandler = self._end

    def _end_outside(self, _: str) -> None:
        self._depth -= 1

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        names = self._names
        if self._passed_over:
            self._passed_over += 1
        elif self._cell is None:
            if tag in names.cells:
                self._cell = attributes
            elif tag == names.row:
                self._row_count = _count(attributes, names.rows_repeated)
            elif not tag.startswith(names.table):
                self._passed_over = 1
        elif tag in names.paragraphs:
            if self._has_paragraph:
                self._shown.append("\n")
            self._has_paragraph = True
            self.expat.CharacterDataHandler = self._characters
        elif tag in names.blanks:
            count = _count(attributes, names.text + "c")
            if count > 1 and count + sum(map(len, self._shown)) > MAX_CELL:
                raise too_long(self._line)
            self._shown.append(names.blanks[tag] * count)
        elif not tag.startswith(names.text) or tag == names.text + "ruby-text":
            self._passed_over = 1

    def _characters(self, text: str) -> None:
        if not self._passed_over:
            self._shown.append(text)

    def _end(self, tag: str) -> None:
        names = self._names
        if self._passed_over:
            self._passed_over -= 1
        elif tag in names.paragraphs:
            self.expat.CharacterDataHandler = None
        elif self._cell is not None:
            if tag in names.cells:
                self._end_cell(self._cell)
        elif tag == names.row:
            self._end_row()
        elif tag == names.sheet:
            self.flush()
            self._end_outside(tag)
            self.expat.StartElementHandler = self._start_outside
            self.expat.EndElementHandler = self._end_outside

    def _end_row(self) -> None:
        cells, count = self._cells, self._row_count
        if cells:
            size = sum(map(len, cells))
            self._repeated_cells += (count - 1) * len(cells)
            self._repeated_characters += (count - 1) * size
            if (
                self._repeated_cells > MOST_REPEATED_CELLS
                or self._repeated_characters > MOST_REPEATED_CHARACTERS
            ):
                self.sheets[-1].refusal = problems.TOO_LARGE.error()
            self._rows.append((self._line, count, cells, self._text_columns))
            self._cells, self._text_columns = [], []
            self._waiting_characters += size + len(cells)
            if self._waiting_characters > _PAGE_CHARACTERS:
                self.flush()
        self._line += count
        self._column = 0

    def _end_cell(self, attributes: dict[str, str]) -> None:
        """What a merged cell covers is not seen in the sheet, but it is kept if it is there."""
        first, count = self._column, _count(attributes, self._names.columns_repeated)
        self._column += count
        if self._line <= MERGED_LINES:
            self._note_merge(attributes, first)
        text, is_text = cell_content(self._names, attributes, "".join(self._shown))
        self._cell, self._has_paragraph = None, False
        self._shown.clear()
        if not text:
            return
        if self._column > MAX_COLUMNS:
            self.sheets[-1].refusal = too_wide()
            return
        if count > 1 or len(text) > _LONG_TEXT:
            self._note_unfolding(count * len(text))
        cells = self._cells
        if first > len(cells):
            cells += [""] * (first - len(cells))
        cells += [text] * count
        if is_text:
            self._text_columns += range(first, self._column)

    def _note_unfolding(self, characters: int) -> None:
        """Repeated cells and runs of spaces take far more room than they did in the file."""
        self._unfolded += characters
        if self._unfolded > MOST_REPEATED_CHARACTERS:
            raise problems.TOO_LARGE.error()
        if characters + sum(map(len, self._cells)) > MAX_LINE:
            raise too_long(self._line)

    def _note_merge(self, attributes: dict[str, str], column: int) -> None:
        names = self._names
        rows, columns = (
            _count(attributes, names.rows_spanned),
            _count(attributes, names.columns_spanned),
        )
        merges, line = self.sheets[-1].merges, self._line
        if rows * columns > 1 and len(merges) < MOST_MERGES:
            merges.append(Merge(line, line + rows - 1, column, column + columns - 1))


def _count(attributes: dict[str, str], name: str) -> int:
    return max(int(attributes[name]), 1) if name in attributes else 1
