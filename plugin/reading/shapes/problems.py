"""What there is to say of a line or a polygon."""

from ...notation.messages import Kind, translatable

IN_GROUP = Kind("in-group", translatable("Shape “{name}”: {problem}"))
FROM_ROW = Kind("from-row", translatable("Shape from row {row}: {problem}"))
BAD_CORNER = Kind(
    "bad-corner",
    translatable("Corner {corner}, in row {row}, is bad, so the shape is not drawn. {problem}"),
)
BAD_COUNT = Kind("bad-count", translatable("{column} must be a whole number, and not “{text}”."))
MISSING_CORNER = Kind(
    "missing-corner",
    translatable(
        "Corner {corner} is missing before row {row}, so the shape is not drawn. If that is "
        "meant, number iso_corner again."
    ),
)
SHORT_LINE = Kind(
    "short-line",
    translatable("A line needs two different points, and the one from corner {corner} has one."),
)
SHORT_RING = Kind(
    "short-ring",
    translatable(
        "A ring needs three different corners, and the one from corner {corner} has {count}."
    ),
)
OFF_THE_MAP = Kind(
    "off-the-map",
    translatable(
        "The side from corner {corner} crosses the edge of the map in {crs}. Set TARGET_CRS to a "
        "CRS that holds the whole shape, such as EPSG:4326."
    ),
)
SIDES_CROSS = Kind(
    "sides-cross",
    translatable(
        "The sides {first} and {second} cross or touch at {place}. The shape is kept: check the "
        "order of its corners."
    ),
)
RING_MISPLACED = Kind(
    "ring-misplaced",
    translatable(
        "A hole lies outside its part, or one ring inside another, at {place}. The shape is kept: "
        "check iso_part and iso_ring."
    ),
)
PLACE = Kind("place", translatable("north {north}, east {east}"))
ROUND_POLE = Kind(
    "round-pole", translatable("The ring goes round a pole, so it is closed through that pole.")
)
GROUP_AGAIN = Kind(
    "group-again",
    translatable(
        "Earlier rows have this name too, and made a shape of their own. If they belong together, "
        "put the rows next to each other."
    ),
)
EDITED = Kind(
    "corner-edited",
    translatable(
        "In row {row}, iso_north and iso_east differ from the string, and the string is used. To "
        "use them instead, name them in COORDINATE_COLUMNS."
    ),
)
RUNS_ON = Kind(
    "runs-past-180",
    translatable("It crosses the 180th meridian, so its coordinates run on to the east of it."),
    warns=False,
)
MORE_WARNINGS = Kind(
    "more-shape-warnings",
    translatable("More shapes with a warning: {count}. DETAILS keeps each in the field iso_note."),
)
NO_GROUP_COLUMN = Kind(
    "no-group-column", translatable("GROUP_BY: there is no column “{name}”. There are: {names}.")
)
GROUP_UNUSED = Kind(
    "group-unused", translatable("GROUP_BY is not used, as GEOMETRY asks for points.")
)
SEVERAL_COLUMNS = Kind(
    "several-corner-columns",
    translatable(
        "Lines and polygons take their corners from one column of strings, and there are several. "
        "Name one in COLUMNS."
    ),
)
HEIGHTS_FROM_COLUMN = Kind(
    "heights-from-column",
    translatable("The strings have no heights, so Z is taken from iso_height."),
    warns=False,
)
