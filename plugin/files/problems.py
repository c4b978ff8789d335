"""Everything that we may have to say about a file."""

from ..notation.messages import Kind, translatable

CANCELLED = Kind("file-cancelled", translatable("Reading was cancelled."))
CANNOT_READ = Kind(
    "cannot-read", translatable("Cannot read {path}. It is missing, locked or not a file.")
)
EMPTY_FILE = Kind("empty-file", translatable("The file has no rows of data."))
BINARY_FILE = Kind(
    "binary-file",
    translatable("The file is not text. Save it as CSV, .xlsx, .ods or XML, or set ENCODING."),
)
TOO_LONG = Kind(
    "line-too-long", translatable("Line {line} is too long. A cell holds at most {limit} MiB.")
)
TOO_MANY_COLUMNS = Kind(
    "too-many-columns", translatable("The table has more than {limit} columns.")
)

UNKNOWN_ENCODING = Kind(
    "unknown-encoding",
    translatable("The encoding {name} is unknown. Set ENCODING to one such as windows-1258."),
)
GUESSED_ENCODING = Kind(
    "guessed-encoding",
    translatable("The encoding was guessed to be {name}. If letters look wrong, set ENCODING."),
)
ENCODING_IN_DOUBT = Kind(
    "encoding-in-doubt",
    translatable(
        "{problem} The cause may be its encoding, which is not UTF-8 and was guessed to be {name}. "
        "Set ENCODING."
    ),
)
WRONG_ENCODING = Kind(
    "wrong-encoding", translatable("Line {line} is not valid {name} text. Set ENCODING.")
)

UNKNOWN_DELIMITER = Kind(
    "unknown-delimiter",
    translatable("DELIMITER must be one character, or one of: {choices}."),
)
UNCLEAR_DELIMITER = Kind(
    "unclear-delimiter",
    translatable("“{text}” may be one string or several cells. Set DELIMITER to {choices}."),
)
UNCLOSED_QUOTE = Kind(
    "unclosed-quote", translatable("A quotation mark that opens on line {line} is not closed.")
)
SPLIT_STRING = Kind(
    "split-string",
    translatable("A comma splits the string. Put it in quotation marks, or set DELIMITER."),
)
SHIFTED_CELLS = Kind(
    "shifted-cells",
    translatable(
        "Line {line} has {count} cells instead of {expected}, so its values may have shifted. "
        "Put quotation marks around any value that holds the delimiter."
    ),
)
UNEVEN_CELLS = Kind(
    "uneven-cells",
    translatable(
        "Line {line} has {count} cells instead of {expected}, so its values may have shifted. "
        "Spaces cannot show an empty cell, or one with a space in it. Use tabs or semicolons."
    ),
)
OTHER_HEADER = Kind(
    "other-header",
    translatable(
        "Line {line} is a header with the coordinates in other columns. "
        "Import the rows under it as a table of their own."
    ),
)
GUESSED_HEADER = Kind(
    "guessed-header", translatable("Line {line} was taken as the names of the columns: {text}")
)
HEADER_ROWS = Kind(
    "header-rows", translatable("Lines {first} to {last} were read as one header."), warns=False
)
SKIPPED_LINES = Kind(
    "skipped-lines",
    translatable("Lines skipped as titles or comments: {count}. The first is line {line}."),
)
SKIPPED_TITLES = SKIPPED_LINES._replace(code="skipped-titles", warns=False)
COMMENT_AS_ROW = Kind(
    "comment-as-row",
    translatable("Lines that start with # but look like data were read, first line {line}."),
)

NO_STRINGS = Kind(
    "no-strings",
    translatable(
        "No coordinates, such as +21.0285+105.8542/ or a latitude and a longitude, were found. "
        "If there are some, set COLUMNS, COORDINATE_COLUMNS, DELIMITER or ENCODING."
    ),
)
MANGLED = Kind(
    "mangled-cell",
    translatable(
        "A spreadsheet seems to have taken the string for a formula and left “{text}”. "
        "Format the column as Text, then enter or import the strings again."
    ),
)
UNKNOWN_COLUMN = Kind(
    "unknown-column", translatable("There is no column “{name}”. The columns are: {names}.")
)

UNKNOWN_SHEET = Kind(
    "unknown-sheet", translatable("There is no sheet “{name}”. Set SHEET to one of: {names}.")
)
OTHER_SHEETS = Kind(
    "other-sheets", translatable("Sheet {name} was read. Set SHEET to read one of: {names}.")
)

BAD_XML = Kind("bad-xml", translatable("The XML is not well formed at line {line}."))
XML_DOCTYPE = Kind("xml-doctype", translatable("XML with a DOCTYPE is not read. Remove it."))
XML_TOO_DEEP = Kind("xml-too-deep", translatable("The XML is nested more than {limit} deep."))

UNKNOWN_FORMAT = Kind("unknown-format", translatable("The file name must end in one of: {names}."))
CANNOT_LIST = Kind("cannot-list", translatable("Cannot open the folder {path}."))
DISK_FULL = Kind("disk-full", translatable("Cannot write {path}. The disk is full."))
CANNOT_WRITE = Kind(
    "cannot-write",
    translatable("Cannot write {path}. It may be read-only, or open in another program."),
)
SHEET_FULL = Kind(
    "sheet-full",
    translatable("Row {line} does not fit the limits of an .xlsx sheet. Write a .csv file."),
)
MADE_SAFE = Kind(
    "made-safe",
    translatable("Cells given a leading apostrophe so that they cannot run as formulas: {count}."),
)
REPLACED_CHARACTERS = Kind(
    "replaced-characters",
    translatable("Control characters replaced because the format cannot hold them: {count}."),
)
