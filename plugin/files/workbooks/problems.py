"""What we may have to say about a workbook."""

from ...notation.messages import Kind, translatable

DAMAGED = Kind(
    "damaged-workbook",
    translatable(
        "The workbook is damaged or cut short. Open it in a spreadsheet and save it again."
    ),
)
ENCRYPTED = Kind(
    "encrypted-workbook",
    translatable("The workbook is protected by a password. Save a copy without one."),
)
TOO_LARGE = Kind(
    "workbook-too-large",
    translatable("The workbook unpacks to more than can safely be read. Save the sheet as CSV."),
)
OTHER_FORMAT = Kind(
    "workbook-format",
    translatable("This {name} file cannot be read here. Save it as .xlsx, .ods or CSV."),
)
UNREADABLE_XLS = Kind(
    "unreadable-xls",
    translatable(
        "The file is not an .xls workbook, or it is damaged or protected by a password. "
        "Save it as .xlsx, .ods or CSV."
    ),
)
