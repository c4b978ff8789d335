"""What can be wrong with a CRS, a transformation or a register."""

from ..notation.messages import Kind, Message, translatable
from ..notation.problems import AXES, DEFINED, REGISTERED

# Identifiers

UNKNOWN_CRS = Kind(
    "unknown-crs",
    translatable(
        "The CRS “{name}” is unknown. Use a code such as EPSG:4326, or define it in a register."
    ),
    REGISTERED,
)
NEWER_CRS = Kind(
    "newer-crs",
    translatable("{name} is {code}, which this QGIS does not know yet. It needs a newer one."),
    REGISTERED,
)
AMBIGUOUS_CRS = Kind(
    "ambiguous-crs", translatable("“{name}” could mean {choices}. Write one code."), REGISTERED
)
CONFLICTING_NAME = Kind(
    "conflicting-name",
    translatable("“{name}” says “{said}”, which {crs} does not. Write a code for each part."),
    REGISTERED,
)
BAD_WKT = Kind("bad-wkt", translatable("The WKT does not define a CRS. {detail}"), DEFINED)
DEEP_WKT = Kind("deep-wkt", translatable("The WKT is too long or nested too deeply."), DEFINED)
UNSAFE_WKT = Kind(
    "unsafe-wkt",
    translatable("The WKT holds a PROJ string or names a file. Use plain WKT2 or a code."),
    DEFINED,
)
NOT_COMPOUND = Kind(
    "not-compound", translatable("The parts of “{name}” do not make one CRS."), REGISTERED
)
TOO_MANY_CRSS = Kind("too-many-crss", translatable("A run can use at most {limit} CRSs."))
NO_CRS = Kind("no-crs", translatable("The layer or project has no valid CRS. Set one first."))
NOT_VERTICAL = Kind(
    "not-vertical",
    translatable("{crs} is not a vertical CRS. Give one such as EPSG:5727 (Hòn Dấu heights)."),
)
DEPRECATED = Kind("deprecated", translatable("{crs} is deprecated. Check that it is meant."))

# VN-2000

UNKNOWN_ZONE = Kind(
    "unknown-zone",
    translatable(
        "“{name}” is no VN-2000 province or central meridian. "
        "Write it like VN-2000:Khánh Hòa or VN-2000:108-15."
    ),
    REGISTERED,
)
CHANGED_ZONE = Kind(
    "changed-zone",
    translatable(
        "The central meridian of {province} changed in July 2025. Write {old} for the old one "
        "({old_meridian}) or {new} for the new one ({new_meridian})."
    ),
    REGISTERED,
)
MERGED_ZONE = Kind(
    "merged-zone",
    translatable(
        "{province} is taken as the meridian {meridian}. Older and cadastral data from its "
        "merged parts may use another: {parts}."
    ),
)
WRONG_ZONE = Kind(
    "wrong-zone-code",
    translatable("EPSG withdrew {crs} because its definition is wrong. Use {successor}."),
)
NORTHING_FIRST = Kind(
    "northing-first",
    translatable(
        "The northing (X) seems to come first, but {crs} takes the easting (Y) first. "
        "Swap the two numbers."
    ),
    AXES,
)
UNSHIFTED = Kind(
    "unshifted-vn2000",
    translatable(
        "The CRS “{crs}” looks like VN-2000 but has no datum shift, so its points lie about "
        "225 m off. Assign {code} to the layer or project instead."
    ),
)

# Transformation

NO_POSITION = Kind("no-position", translatable("{crs} gives no place on the earth."))
NEEDS_HEIGHT = Kind(
    "needs-height", translatable("{crs} is geocentric, so it needs a point with a height.")
)
NOT_ON_EARTH = Kind(
    "not-on-earth", translatable("The coordinates are no place on the earth in {crs}.")
)
NO_OPERATION = Kind(
    "no-operation",
    translatable(
        "No usable operation leads from {source} to {target}. "
        "Check the project's transformations for a missing grid."
    ),
)
NOT_TRANSFORMED = Kind(
    "not-transformed", translatable("The point cannot be transformed from {source} to {target}.")
)
OPERATION = Kind(
    "operation",
    translatable("From {source} to {target}: {name}; accuracy {accuracy} m."),
    warns=False,
)
UNRATED_OPERATION = Kind(
    "unrated-operation",
    translatable("From {source} to {target}: {name}; accuracy not stated."),
    warns=False,
)
HEIGHT_OPERATION = Kind(
    "height-operation",
    translatable("Heights are transformed from {source} to {target}."),
    warns=False,
)
BALLPARK = Kind(
    "ballpark",
    translatable(
        "No datum shift is known from {source} to {target}. "
        "This ballpark transformation may be hundreds of metres off."
    ),
)
OUTSIDE = Kind("outside-area", translatable("The point is outside the area of {crs}."))
OUTSIDE_SWAPPED = Kind(
    "outside-area-swapped",
    translatable("The point is outside the area of {crs}. Its two coordinates look swapped."),
)
OUTSIDE_OPERATION = Kind(
    "outside-operation",
    translatable(
        "The point is outside the area of “{name}”. Choose a fitting transformation in the "
        "project's properties."
    ),
)
BETTER_OPERATION = Kind(
    "better-operation",
    translatable(
        "QGIS uses “{used}”, but “{name}” covers the point and is more accurate ({accuracy} m). "
        "To use it, add it for {source} and {target} under Project → Properties → Transformations."
    ),
)
OUTSIDE_REGIONS = Kind(
    "outside-regions",
    translatable(
        "None of the register's transformations from {source} to {target} covers the point, "
        "so the nearest is used."
    ),
)
OUTSIDE_REGIONS_USUAL = Kind(
    "outside-regions-usual",
    translatable(
        "None of the register's transformations from {source} to {target} covers the point, "
        "so the default one is used."
    ),
)
SITE_NOT_MAPPED = Kind(
    "site-not-mapped",
    translatable("QGIS cannot draw a layer in the site grid {crs}. Use {grid}."),
)
FLAT_OPERATION = Kind(
    "flat-operation",
    translatable(
        "“{name}” shifts only latitude and longitude, so the ellipsoidal height is not brought "
        "to the other ellipsoid. It may be tens of metres off."
    ),
)
OUTSIDE_VERTICAL = Kind(
    "outside-vertical-area",
    translatable("The point is outside the area of {crs}. Check the datum of its height."),
)
IMPOSSIBLE_HEIGHT = Kind(
    "impossible-height",
    translatable(
        "The point is more than 100 km above the earth's surface or 800 km below it. "
        "Check its CRS and the unit of its height."
    ),
)
HEIGHT_UNCHANGED = Kind(
    "height-unchanged",
    translatable(
        "No operation or geoid grid leads from {source} to {target}, so the height is unchanged."
    ),
)
UNKNOWN_HEIGHTS = Kind("unknown-heights", translatable("heights of unknown datum"))
ELLIPSOIDAL_HEIGHTS = Kind("ellipsoidal-heights", translatable("ellipsoidal heights"))
NO_EPOCH = Kind(
    "no-epoch",
    translatable("{crs} is dynamic and no epoch is given, so plate motion is not accounted for."),
)
OTHER_EPOCH = Kind(
    "other-epoch",
    translatable("The point's epoch differs from the target's, {epoch}. It is not moved in time."),
)
MOVED_IN_TIME = Kind(
    "moved-in-time",
    translatable("The point is moved to epoch {epoch} by the velocity model of {crs}."),
    warns=False,
)
PLATE_FIXED = Kind(
    "plate-fixed",
    translatable(
        "Between the two epochs, the point is taken to stand still in {crs}. "
        "The plate's motion is accounted for, but local ground motion is not."
    ),
)
NO_MOTION = Kind(
    "no-motion",
    translatable(
        "The point is of epoch {own}, and PROJ has no velocity model that moves it to {epoch} in "
        "{crs}. Leave the epoch empty to keep the point's own."
    ),
)

NO_PYPROJ = Kind(
    "no-pyproj",
    translatable(
        "Descriptions need the Python package pyproj, which this QGIS lacks. "
        "Reading and writing strings works without it."
    ),
)


def operation_note(name: str, accuracy: float | None, source: object, target: object) -> Message:
    if accuracy is None:
        return UNRATED_OPERATION.note(source=source, target=target, name=name)
    return OPERATION.note(source=source, target=target, name=name, accuracy=f"{accuracy:g}")
