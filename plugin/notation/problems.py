"""What can be wrong with a string, and the rule that says so.

The 2022 clauses and tests are numbered as in GOST R 72181-2025, whose Annex В is Cyrillic.
"""

from .messages import Kind, Rule, translatable

_SYNTAX_TESTS = ("A.1.2.6", "В.2.2", "A.1.2.6", "В.2.3")
_HORIZONTAL_TESTS = ("A.1.2.4", "В.2.2", "A.1.2.4", "В.2.3")
_VERTICAL_TESTS = ("A.1.2.5", "В.2.2", "A.1.2.5", "В.2.3")

ELEMENTS = Rule(("6.2", "5.2", "6.2", "6.2.1"), ("A.1.2.1", "В.2.1", "A.1.2.1", "В.2.3"))
COUNT = Rule(("6.2", "5.3", "6.2", "6.2.1"), ELEMENTS.tests)
REGISTERED = Rule(("H.5.2", "5.5", "6.3", "6.2.1"), ("A.1.2.2", "В.2.1", "A.1.2.2", "В.2.3"))
DEFINED = Rule(("H.5.2", "5.5", "6.3", "6.2.1"), ("A.1.2.3", "В.2.1", "A.1.2.3", "В.2.3"))
FORMAT = Rule(("H.6", "5.4", "D", "6.2.1"), _SYNTAX_TESTS)
SEPARATION = Rule(("H.6.3", "5.4", "D", "6.2.1"), _SYNTAX_TESTS)
TERMINATION = Rule(("H.6.4", "5.4", "D", "6.2.1"), _SYNTAX_TESTS)
SIGNS = Rule(("H.2.1, H.3.1", "5.4", "D", "6.2.2"), _SYNTAX_TESTS)
LATITUDE = Rule(("H.2", "5.6.1.2", "D", "6.2.2"), _HORIZONTAL_TESTS)
LONGITUDE = Rule(("H.3", "5.6.1.3", "D", "6.2.2"), _HORIZONTAL_TESTS)
ANGLES = Rule(("H.2, H.3", "5.6.1", "D", "6.2.2"), _HORIZONTAL_TESTS)
AXES = Rule(("6.4", "5.6.1.1", "D", "6.2.4"), _HORIZONTAL_TESTS)
HEIGHT = Rule(("H.4.2", "5.3", "D", "6.2.3"), _VERTICAL_TESTS)

# Refused

EMPTY = Kind("empty", translatable("There is no text."), ELEMENTS)
TOO_LONG = Kind("too-long", translatable("The text is longer than {limit} characters."), FORMAT)
TOO_MANY_VALUES = Kind(
    "too-many-values", translatable("A point has at most {limit} coordinates and CRSs."), COUNT
)
TOO_MANY_DIGITS = Kind("too-many-digits", translatable("The number has too many digits."), FORMAT)
NOT_A_POINT = Kind(
    "not-a-point",
    translatable("“{text}” is not a point string. One looks like +21.0285+105.8542CRSWGS_84/"),
    ELEMENTS,
)
UNEXPECTED = Kind("unexpected-text", translatable("“{text}” does not belong here."), FORMAT)
MISSING_SIGN = Kind(
    "missing-sign",
    translatable("{text} has no sign, and a lost minus would move the point. Put + or - first."),
    SIGNS,
)
MISSING_NUMBER = Kind("missing-number", translatable("A number must follow the sign."), FORMAT)
EXPONENT = Kind(
    "exponent", translatable("A number cannot have an exponent. Write its digits in full."), FORMAT
)
SIGN_AND_LETTER = Kind(
    "sign-and-letter",
    translatable("The coordinate has both a sign and a hemisphere letter. Keep one of them."),
    SIGNS,
)
WRONG_LETTER = Kind(
    "wrong-letter",
    translatable("Latitude takes N or S, longitude E or W, and a height + or -."),
    SIGNS,
)
LONE_LETTER = Kind(
    "lone-letter", translatable("Give both angles a hemisphere letter, or neither."), SIGNS
)
SIGNS_ONLY = Kind(
    "letter-in-2022", translatable("The 2022 edition takes + or -, not a hemisphere letter."), SIGNS
)
FULL_STOP_ONLY = Kind(
    "comma-in-2022", translatable("The 2022 edition takes a full stop as decimal mark."), FORMAT
)
ONE_ANGLE = Kind(
    "one-angle",
    translatable("This looks like one angle or a name. A point needs a latitude and a longitude."),
    ELEMENTS,
)
TELEPHONE = Kind("telephone", translatable("This looks like a telephone number, not a point."))
DECIMAL_SLASH = Kind(
    "decimal-slash",
    translatable("This / may end the string, or be a decimal mark, as it is in Persian."),
    TERMINATION,
)
NOT_A_BARE_PAIR = Kind(
    "not-a-bare-pair",
    translatable("These numbers cannot be read in the order that holds for their column."),
    AXES,
)
ONE_CANDIDATE = Kind("one-candidate", translatable("{problem} It may mean “{first}”."))
TWO_CANDIDATES = Kind(
    "two-candidates", translatable("{problem} It may mean “{first}” or “{second}”.")
)
NO_LONGITUDE = Kind(
    "no-longitude", translatable("A point needs both a latitude and a longitude."), ELEMENTS
)
EXTRA_COORDINATE = Kind(
    "extra-coordinate",
    translatable("Only latitude, longitude and one height fit here. End each point with /."),
    COUNT,
)
LATITUDE_DIGITS = Kind(
    "latitude-digits",
    translatable("Latitude needs 2, 4 or 6 whole digits (DD, DDMM, DDMMSS), not {count}."),
    LATITUDE,
)
LONGITUDE_DIGITS = Kind(
    "longitude-digits",
    translatable("Longitude needs 3, 5 or 7 whole digits (DDD, DDDMM, DDDMMSS), not {count}."),
    LONGITUDE,
)
UNCLEAR_FORMS = Kind(
    "unclear-forms",
    translatable(
        "The two angles have different forms, so leading zeros may be missing. "
        "Write both alike, such as DDMM and DDDMM."
    ),
    ANGLES,
)
SIXTY = Kind(
    "sixty", translatable("Minutes and seconds must be below 60. One of them is {value}."), ANGLES
)
INNER_FRACTION = Kind(
    "inner-fraction", translatable("Only the last unit of an angle can have decimals."), ANGLES
)
LATITUDE_RANGE = Kind("latitude-range", translatable("The latitude is beyond the pole."), LATITUDE)
LONGITUDE_RANGE = Kind(
    "longitude-range", translatable("The longitude is more than 180° east or west."), LONGITUDE
)
SWAPPED = Kind("swapped", translatable("{problem} Latitude and longitude look swapped."), ANGLES)
LONGITUDE_FIRST = Kind("longitude-first", translatable("Latitude must come first."), AXES)
AFTER_TERMINATOR = Kind(
    "after-terminator",
    translatable("“{text}” follows the closing /. A CRS goes before it, and a point has one /."),
    TERMINATION,
)
UNCLOSED = Kind("unclosed", translatable("The closing {bracket} is missing."), FORMAT)
EMPTY_BRACKETS = Kind("empty-brackets", translatable("The brackets are empty."), ELEMENTS)
BAD_EPOCH = Kind(
    "bad-epoch", translatable("An epoch is a year with decimals, such as @2017.56."), FORMAT
)
NO_DELIMITER = Kind(
    "no-delimiter",
    translatable("These coordinates need a CRS after them, such as CRS2d<EPSG:4326>."),
    ELEMENTS,
)
NO_IDENTIFIER = Kind(
    "no-identifier",
    translatable("These coordinates need a CRS after them, such as <EPSG:32648>."),
    ELEMENTS,
)
BAD_DIMENSION = Kind(
    "bad-dimension", translatable("A component has one to four dimensions."), FORMAT
)
DELIMITER_COUNT = Kind(
    "delimiter-count",
    translatable("{delimiter} does not match the number of coordinates, which is {count}."),
    COUNT,
)
CRS_COUNT = Kind(
    "crs-count",
    translatable("The number of coordinates is {count}, but {crs} needs {dimension}."),
    COUNT,
)
TIME_AXIS = Kind(
    "time-axis",
    translatable("Times in braces and numbers must stand where the axes of {crs} have them."),
    COUNT,
)
UNCLEAR_MARK = Kind(
    "unclear-mark",
    translatable(
        "Nothing shows whether the mark in {text} sets off thousands or decimals. "
        "Write the number without grouping, and with the same decimal mark as the angles."
    ),
    HEIGHT,
)
HEIGHT_UNIT = Kind("height-unit", translatable("The height needs a unit, such as m."), HEIGHT)
WRONG_UNIT = Kind(
    "wrong-unit", translatable("The axis “{axis}” is measured in {unit}, not in {given}."), AXES
)
WRONG_AXIS = Kind(
    "wrong-axis", translatable("“{label}” fits none of the axes that are left: {axes}."), AXES
)
NOT_DEGREES = Kind(
    "not-degrees",
    translatable(
        "A 2008 string holds latitude and longitude in degrees, which {crs} does not have. "
        "Name a geographic CRS, or use the 2022 notation."
    ),
    AXES,
)

# Tolerated

NO_TERMINATOR = Kind("no-terminator", translatable("The closing / is missing."), TERMINATION)
UNNAMED_HEIGHT = Kind(
    "height-without-crs",
    translatable("The height has no vertical CRS. It is taken as metres up, datum unknown."),
    HEIGHT,
)
NO_HEIGHT = Kind(
    "no-height", translatable("The CRS has a height axis, but no height is given."), HEIGHT
)
UNPADDED = Kind("unpadded", translatable("An angle lacks its leading zeros."), ANGLES)
PADDED = Kind("padded", translatable("Only angles in degrees take leading zeros."), AXES)
MIXED_FORMS = Kind("mixed-forms", translatable("The two angles have different forms."), ANGLES)
SPACING = Kind("spacing", translatable("The spaces or commas are not standard."), SEPARATION)
CHARACTERS = Kind(
    "characters", translatable("Some signs, digits or marks are not the standard ones."), FORMAT
)
LETTER_CASE = Kind("letter-case", translatable("A letter is in the wrong case."), FORMAT)
BARE_POINT = Kind("bare-point", translatable("A decimal mark lacks digits on one side."), FORMAT)
NEGATIVE_ZERO = Kind("negative-zero", translatable("Zero should be positive."), SIGNS)
EMPTY_CRS = Kind("empty-crs", translatable("“CRS” is followed by no name."), REGISTERED)
SPREADSHEET_PREFIX = Kind(
    "spreadsheet-prefix", translatable("The string starts with a spreadsheet's ' or =."), FORMAT
)
SEQUENCE = Kind("sequence", translatable("The text holds several points."), TERMINATION)
TRAILING_TEXT = Kind(
    "trailing-text", translatable("“{text}” after the closing / is ignored."), TERMINATION
)
HEMISPHERES = Kind(
    "hemispheres", translatable("An angle should end in N, S, E or W, and have no sign."), SIGNS
)
AXIS_ORDER = Kind(
    "axis-order",
    translatable("The coordinates are not in the CRS's order. Their letters decide."),
    AXES,
)
LABELS = Kind("labels", translatable("A unit or an axis label is missing or not standard."), AXES)
IDENTIFIER_FORM = Kind(
    "identifier-form",
    translatable("An identifier should be a URL, register:code with one colon, or WKT2."),
    REGISTERED,
)
NOT_ISO_8601 = Kind(
    "not-iso-8601", translatable("“{text}” is not an ISO 8601 date or time."), FORMAT
)

# Choices

BAD_RESOLUTION = Kind(
    "bad-resolution", translatable("The resolution must be a length in metres, 1e-9 or more.")
)
BAD_CHOICE = Kind("bad-choice", translatable("“{value}” is not one of {choices}."))
