"""What the reader and the writer have to say, beyond the faults of a string or a CRS."""

from .notation.messages import Kind, translatable
from .notation.problems import ELEMENTS

# Reading

DEFAULT_CRS = Kind(
    "default-crs", translatable("The string names no CRS, so {crs} is assumed."), ELEMENTS
)
STRICT = Kind("strict", translatable("{problem} Strict mode refuses this."))
WITH_ADVICE = Kind("with-advice", "{problem} {advice}")
UNUSED_COMPONENT = Kind(
    "unused-component", translatable("The point does not use the coordinate “{axis}”.")
)
MIXED_HEIGHTS = Kind(
    "mixed-heights",
    translatable("The layer mixes heights of different datums, each unchanged: {first}; {other}."),
)
HEIGHTS_OF = Kind(
    "heights-of",
    translatable(
        "Z holds metres up in {crs}. The layer's CRS does not say so: a project remembers it, "
        "but a file does not, so give VERTICAL_CRS when you export that file."
    ),
)
EPOCH_NOT_KEPT = Kind(
    "epoch-not-kept",
    translatable(
        "The target CRS has no epoch, so the point's is lost. DETAILS keeps it as a field."
    ),
)
UNTIED_LAYER = Kind(
    "untied-layer",
    translatable(
        "QGIS does not know the register's transformation for {crs}, and will draw the layer in "
        "the wrong place. Set TARGET_CRS to have it applied."
    ),
)
NOTHING_READ = Kind("nothing-read", translatable("No string could be imported. {problem}"))
RENAMED = Kind(
    "renamed", translatable("The field “{old}” is renamed “{new}”, as its name is taken.")
)

# Writing

NO_GEOMETRY = Kind("no-geometry", translatable("The feature has no geometry."))
NOTHING_WRITTEN = Kind("nothing-written", translatable("No feature could be written. {problem}"))
NOT_FINITE = Kind("not-finite", translatable("A coordinate is not a usable number."))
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
BAD_RESOLUTION = Kind(
    "bad-resolution", translatable("The resolution must be a length in metres, 1e-9 or more.")
)
BAD_CHOICE = Kind("bad-choice", translatable("“{value}” is not one of {choices}."))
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
HEIGHT_LEFT_OUT = Kind(
    "height-left-out",
    translatable(
        "The height is left out, because {crs} has no registered 3D form. To keep a bare Z, "
        "name its datum in VERTICAL_CRS, such as EPSG:5727 for Hòn Dấu."
    ),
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

# Validating

NO_CRS_NAMED = Kind(
    "no-crs-named",
    translatable("The string names no CRS, so its place is uncertain by up to a kilometre."),
    ELEMENTS,
)

# Running

IN_ROW = Kind("in-row", translatable("Row {row}: {problem}"))
NO_FIELD = Kind("no-field", translatable("The input has no field “{name}”."))
NO_VIDEOS = Kind("no-videos", translatable("The folder {path} holds no MP4, MOV or 3GP file."))
OVER_INPUT = Kind(
    "over-input", translatable("{path} is the input. Choose another file for the output.")
)
SAME_OUTPUTS = Kind("same-outputs", translatable("Two outputs cannot both go to {path}."))
TEXT_NOT_HELD = Kind(
    "text-not-held",
    translatable("This format would cut the string at {limit} bytes. Save as GeoPackage."),
)
GAP_NOT_HELD = Kind(
    "gap-not-held",
    translatable("This format cannot mix points with and without a height. Save as GeoPackage."),
)
CRS_NOT_HELD = Kind(
    "crs-not-held",
    translatable("This format cannot hold {crs}. Set TARGET_CRS, or save as GeoPackage."),
)
VERTICAL_DROPPED = Kind(
    "vertical-dropped",
    translatable("This format does not record that Z is in {crs}. Save as GeoPackage."),
)
NOT_SAVED = Kind("not-saved", translatable("The output could not be saved. {detail}"))
