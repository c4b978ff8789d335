"""What is said of a text that is not ISO 6709."""

from ..messages import Kind, translatable
from ..problems import ANGLES, AXES, ELEMENTS, FORMAT, SIGNS

# Read, with a note

EVERYDAY = Kind("everyday", translatable("The text is an everyday form, not ISO 6709."), FORMAT)
IN_A_LINE = Kind(
    "in-a-line", translatable("The string stands inside other text, which is ignored."), FORMAT
)
IN_COLUMNS = Kind(
    "in-columns",
    translatable("The coordinates stand in separate columns, not in an ISO 6709 string."),
    FORMAT,
    warns=False,
)
LATITUDE_FIRST = Kind(
    "latitude-first",
    translatable("Nothing says which number is the latitude, so the first is taken."),
    AXES,
)
VIEW_CENTRE = Kind(
    "view-centre", translatable("The link marks no point, so the centre of its view is taken.")
)

# Refused

NUMBER_OR_PAIR = Kind("number-or-pair", translatable("This may be one number, or two."), ELEMENTS)
UNCLEAR_NUMBERS = Kind(
    "unclear-numbers",
    translatable("Nothing shows which of these numbers make the latitude and the longitude."),
    ELEMENTS,
)
UNLIKE_ANGLES = Kind(
    "unlike-angles",
    translatable(
        "One angle has more parts than the other, so a number may be missing or may not belong. "
        "Mark the degrees, minutes and seconds."
    ),
    ANGLES,
)
UNCLEAR_PADDING = Kind(
    "unclear-padding",
    translatable("With these leading zeros, the number may be degrees, or degrees and minutes."),
    ANGLES,
)
ZERO_FOR_MARK = Kind(
    "zero-for-degree-mark",
    translatable("The degree mark is missing. A zero seems to stand for it."),
    ANGLES,
)
NORTH_OR_NAM = Kind(
    "north-or-nam",
    translatable("Beside a Vietnamese east or west, N may be north or Nam (south)."),
    SIGNS,
)
EAST_OR_WEST = Kind(
    "east-or-west",
    translatable("O is east in German and Dutch, but west in Spanish, French and Portuguese."),
    SIGNS,
)
X_AND_Y = Kind(
    "x-and-y",
    translatable("X is north to some and east to others. Set ORDER, or use letters."),
    AXES,
)
GRID_ORDER = Kind(
    "grid-order",
    translatable(
        "These look like grid coordinates. They need a projected CRS in DEFAULT_CRS, and ORDER "
        "or letters to say which is the northing."
    ),
    ELEMENTS,
)
GRID_WITHOUT_CRS = Kind(
    "grid-without-crs",
    translatable(
        "Grid coordinates need a projected CRS, which {crs} is not. Choose their zone as "
        "DEFAULT_CRS."
    ),
    ELEMENTS,
)
DISAGREEING = Kind(
    "disagreeing", translatable("The text gives the point twice, and the two disagree."), ELEMENTS
)
ROUNDED = Kind(
    "rounded",
    translatable("The exponent hides some of the number's whole digits. Write them in full."),
    FORMAT,
)
EMPTY_CELL = Kind("empty-cell", translatable("One of the point's cells is empty."), ELEMENTS)
BAD_CELL = Kind("bad-cell", translatable("“{text}” is not a coordinate."), ELEMENTS)
SIGN_INSIDE = Kind(
    "sign-inside",
    translatable("The minutes or seconds are negative, but the degrees are not."),
    SIGNS,
)
OTHER_SYSTEM = Kind(
    "other-system",
    translatable(
        "This looks like a reference in the {system} system, which this plugin does not read. "
        "The Lat Lon Tools plugin converts it."
    ),
)
UTM_REFERENCE = Kind(
    "utm-reference",
    translatable(
        "This looks like a UTM reference with its zone. Name the zone's CRS instead, as in "
        "588758mE 2325539mN <EPSG:32648>."
    ),
)
OTHER_GEOMETRY = Kind(
    "other-geometry",
    translatable("This WKT is not a single point. QGIS reads it with Add Delimited Text Layer."),
)
SHORT_LINK = Kind(
    "short-link",
    translatable(
        "A short link holds no coordinates, and no link is ever fetched. Open it in a browser, "
        "and copy the full address."
    ),
)
LINK_WITHOUT_POINT = Kind(
    "link-without-point",
    translatable("No coordinates were found in the link, and no link is ever fetched."),
)
LINK_WITH_SEVERAL = Kind(
    "link-with-several", translatable("The text shows a route or several places, not one point.")
)
SHIFTED_MAP = Kind(
    "shifted-map",
    translatable("This map's coordinates are shifted from WGS 84 by hundreds of metres."),
)
OTHER_GEO_CRS = Kind(
    "other-geo-crs", translatable("The geo: link is in “{name}”. Only WGS 84 is read from one.")
)
NO_FIX = Kind("nmea-no-fix", translatable("The NMEA sentence says that the receiver had no fix."))
NO_NMEA_POSITION = Kind(
    "nmea-no-position",
    translatable("This NMEA sentence has no position. GGA, GLL, GNS and RMC are read."),
)
CHECKSUM = Kind(
    "nmea-checksum", translatable("The NMEA sentence is damaged: its checksum does not match.")
)
NOT_IN_DEGREES = Kind(
    "angles-not-in-degrees",
    translatable("The angles are taken as degrees, which is not the unit of {crs}."),
    AXES,
)
