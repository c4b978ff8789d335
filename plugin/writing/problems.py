"""What the writer has to say."""

from ..notation.messages import Kind, translatable

NO_GEOMETRY = Kind("no-geometry", translatable("The feature has no geometry."))
NOTHING_WRITTEN = Kind("nothing-written", translatable("No feature could be written. {problem}"))
NO_2008_NAME = Kind(
    "no-2008-name",
    translatable(
        "The 2008 notation needs a CRS with a code and with degrees, so it cannot name {crs}. "
        "Choose the 2022 notation, or WGS 84 as the CRS."
    ),
)
NO_2008_WKT = Kind(
    "no-2008-wkt",
    translatable("The 2008 notation cannot hold WKT. Choose 2022, or another IDENTIFIER."),
)
NOT_ELLIPSOIDAL = Kind(
    "not-ellipsoidal",
    translatable("A geocentric CRS needs an ellipsoidal height, and no operation gives one."),
)
NEEDS_TIME = Kind("needs-time", translatable("{crs} has a time axis, so it needs TIME_FIELD."))
UNEVEN_HEIGHTS = Kind(
    "uneven-heights", translatable("In XML, all vertices of a feature need a height, or none.")
)
ASSUMED_HEIGHT = Kind(
    "assumed-height",
    translatable(
        "Z has no vertical CRS, and is taken as {heights}. Set VERTICAL_CRS if it is not."
    ),
)
SEA_LEVEL_RELABELLED = Kind(
    "sea-level-relabelled",
    translatable(
        "The height is marked as above sea level or the geoid, but is written as an ellipsoidal "
        "one, which may be 100 m away. Name its datum in VERTICAL_CRS."
    ),
)
HEIGHT_LEFT_OUT = Kind(
    "height-left-out",
    translatable(
        "The height is left out, because {crs} has no registered 3D form. To keep a bare Z, "
        "name its datum in VERTICAL_CRS, such as EPSG:5727 for Hòn Dấu."
    ),
)
ELLIPSOIDAL_LEFT_OUT = Kind(
    "ellipsoidal-height-left-out",
    translatable(
        "The ellipsoidal height is left out, because {crs} has no registered 3D form. To keep it, "
        "choose a 2022 notation and set IDENTIFIER to wkt."
    ),
)
Z_CONVERTED = Kind(
    "z-converted",
    translatable(
        "Z is taken as metres up, and converted to the unit and direction of {crs}. If it is in "
        "those already, set Z_UNITS to vertical-crs."
    ),
)
OWN_Z_UNITS = Kind(
    "own-z-units",
    translatable("Z_UNITS is not used, because the layer says that its Z is in metres up."),
)
OWN_HEIGHT = Kind(
    "own-height",
    translatable("The height keeps its own datum, {own}, and is not relabelled as {other}."),
)
CRS_NOT_WRITTEN = Kind(
    "crs-not-written",
    translatable("human-2008 names no CRS. Readers will assume WGS 84, but this is {crs}."),
)
EPOCH_LEFT_OUT = Kind(
    "epoch-left-out", translatable("The epoch is left out. Only the 2022 notations hold one.")
)
TIME_LEFT_OUT = Kind(
    "time-left-out", translatable("The time is left out. Only the 2022 notations hold one.")
)
EPOCH_REPLACED = Kind(
    "epoch-replaced",
    translatable(
        "The layer's CRS has the epoch {own}. Its points are labelled {epoch}, and are not moved."
    ),
)
OVERSTATED = Kind(
    "overstated",
    translatable("The last digit stands for {written} m, but the string gave only {given} m."),
)
ARCS = Kind(
    "arcs",
    translatable("Arcs are turned into straight sides, which stay within {resolution} m of them."),
)
LINES_JOINED = Kind(
    "lines-joined",
    translatable(
        "A feature has several lines, and its string does not show where one ends. A corner "
        "table keeps them apart."
    ),
)
