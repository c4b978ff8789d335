"""What was decided of a table's columns and why, or why nothing could be."""

from ...notation.messages import Kind, translatable

STRINGS_IN = Kind(
    "strings-in", translatable("The points are read from the column {name}."), warns=False
)
COORDINATES_IN = Kind(
    "coordinates-in", translatable("Each point is read from the columns {names}."), warns=False
)
GUESSED_COLUMNS = Kind(
    "guessed-columns",
    translatable(
        "No header names the coordinates, so {names} were taken for them by their values. "
        "If that is wrong, set COORDINATE_COLUMNS."
    ),
)
GUESSED_STRINGS = Kind(
    "guessed-strings",
    translatable("The column {name} was read, though it may hold codes. If so, set COLUMNS."),
)
OTHER_COLUMNS = Kind(
    "other-columns",
    translatable("Column {name} was read. Set COLUMNS to read the strings in: {names}."),
)
OTHER_COORDINATES = Kind(
    "other-coordinates",
    translatable("The columns {names} hold coordinates too. Set COORDINATE_COLUMNS to read them."),
)
WEAK_STRINGS = Kind(
    "weak-strings",
    translatable("The column {name} may hold points, or only codes. To read it, set COLUMNS."),
)
WEAK_COORDINATES = Kind(
    "weak-coordinates",
    translatable(
        "The columns {names} may hold coordinates, or other numbers. "
        "Set COORDINATE_COLUMNS to those that make a point."
    ),
)
BOTH_KINDS_OF_COLUMNS = Kind(
    "both-kinds-of-columns", translatable("Set either COLUMNS or COORDINATE_COLUMNS, not both.")
)
NOT_WHOLE_STRINGS = Kind(
    "not-whole-strings",
    translatable(
        "The columns {names} hold one coordinate each. "
        "Name them in COORDINATE_COLUMNS instead of COLUMNS."
    ),
)
NOT_ONE_POINT = Kind(
    "not-one-point",
    translatable(
        "The columns {names} do not make one point. Set COORDINATE_COLUMNS to the columns of one "
        "coordinate, then those of the other, and then any height."
    ),
)
INCOMPLETE_ROLES = Kind(
    "incomplete-roles",
    translatable(
        "Choose one column for north and one for east. Minutes and seconds need a column for each."
    ),
)
HEIGHT_IN = Kind(
    "height-in", translatable("The heights are read from the column {name}."), warns=False
)
SOUTH_BY_HEADER = Kind(
    "south-by-header", translatable("The values of {name} are taken as south, as its header says.")
)
WEST_BY_HEADER = Kind(
    "west-by-header", translatable("The values of {name} are taken as west, as its header says.")
)
HEMISPHERE_UNUSED = Kind(
    "hemisphere-unused",
    translatable(
        "The header {name} says south or west, but that is not applied to a pair in one cell. "
        "Give the numbers their minus signs or letters."
    ),
)

FIRST_NUMBER = Kind("first-number", translatable("the first number"))
SECOND_NUMBER = Kind("second-number", translatable("the second number"))
ORDER_BY_LETTERS = Kind(
    "order-by-letters",
    translatable("North is {north} and east is {east}, because the letters in the cells say so."),
    warns=False,
)
ORDER_AS_CHOSEN = Kind(
    "order-as-chosen",
    translatable("North is {north} and east is {east}, because ORDER says so."),
    warns=False,
)
ORDER_BY_HEADER = Kind(
    "order-by-header",
    translatable("North is {north} and east is {east}, because the header says so."),
    warns=False,
)
ORDER_BY_AREA = Kind(
    "order-by-area",
    translatable(
        "North is {north} and east is {east}, because only then do the points fall in the area "
        "of {crs}."
    ),
    warns=False,
)
ORDER_ASSUMED = Kind(
    "order-assumed",
    translatable(
        "Nothing shows the order, so {north} is taken as the latitude and {east} as the "
        "longitude. If that is wrong, set ORDER to east-first."
    ),
)
UNCLEAR_ORDER = Kind(
    "unclear-order",
    translatable(
        "Nothing shows whether {first} or {second} is north. "
        "Set ORDER to north-first or east-first."
    ),
)
OUTSIDE_EITHER_WAY = Kind(
    "outside-either-way",
    translatable(
        "The points fall outside the area of {crs} whether {first} or {second} is north. "
        "Check the CRS. If it is right, set ORDER to north-first or east-first."
    ),
)
UNKNOWN_ORDER = Kind("unknown-order", translatable("ORDER must be one of: {choices}."))
FITS_OTHER_ORDER = Kind(
    "fits-other-order",
    translatable(
        "This row falls in the area of {crs} only with its two coordinates swapped. "
        "Correct the row, or set ORDER if all the rows are like it."
    ),
)

CRS_BY_HEADER = Kind(
    "crs-by-header",
    translatable("Coordinates that name no CRS are in {crs}, because the header says so."),
    warns=False,
)
CRS_AS_STATED = Kind(
    "crs-as-stated",
    translatable("Coordinates that name no CRS are in {crs}, because the file says so."),
    warns=False,
)
STATED_CRS_UNKNOWN = Kind(
    "stated-crs-unknown",
    translatable(
        "The file states its datum as “{text}”, which was not applied. Points that name no CRS "
        "were read in {crs}. If that is wrong, set DEFAULT_CRS."
    ),
)
NEEDS_GRID = Kind(
    "needs-grid",
    translatable(
        "The numbers in {names} are grid coordinates, and do not show their zone. "
        "Set DEFAULT_CRS to their projected CRS."
    ),
)
TOO_LARGE_FOR_DEGREES = Kind(
    "too-large-for-degrees",
    translatable(
        "The numbers in {names} are too large to be degrees. If they are grid coordinates, set "
        "DEFAULT_CRS to their projected CRS. If they are degrees and minutes run together, give "
        "them their hemisphere letters."
    ),
)
OTHER_UNIT = Kind(
    "other-unit",
    translatable(
        "The header {name} names a unit or a form that {crs} does not have. Convert the numbers, "
        "or set DEFAULT_CRS. To read them as they stand, set COORDINATE_COLUMNS."
    ),
)
UNIT_IN_COLUMN = Kind(
    "unit-in-column",
    translatable(
        "The column {name} gives the unit “{unit}”, which the CRS does not have. Convert the "
        "numbers, or set COORDINATE_COLUMNS to read them as they stand."
    ),
)
HEIGHTS_IN_OTHER_UNIT = Kind(
    "heights-in-other-unit",
    translatable(
        "The column {name} gives the unit “{unit}”, so {heights} stays an ordinary field and the "
        "points have no heights."
    ),
)
OTHER_ZONE = Kind(
    "other-zone",
    translatable(
        "This row is in zone {zone}, but the table is read in {crs}. "
        "Import each zone on its own, with its own DEFAULT_CRS."
    ),
)
NEEDS_OFFERED_GRID = Kind(
    "needs-offered-grid",
    translatable(
        "The numbers in {names} are grid coordinates, and do not show their zone. "
        "Set DEFAULT_CRS to their projected CRS. The table mentions “{text}”, which suggests {crs}."
    ),
)
CRS_CONFLICT = Kind(
    "crs-conflict",
    translatable(
        "The table mentions “{text}”, which suggests {named}, but its coordinates were read in "
        "{crs}. Check DEFAULT_CRS."
    ),
)
