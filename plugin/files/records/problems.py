"""What we may have to say about XML and JSON."""

from ...notation.messages import Kind, translatable

BAD_JSON = Kind("bad-json", translatable("The JSON is not well formed at line {line}."))
JSON_TOO_DEEP = Kind("json-too-deep", translatable("The JSON is nested more than {limit} deep."))
LAYER_FORMAT = Kind(
    "layer-format",
    translatable(
        "This is a {name} file, which QGIS reads itself. Drag it onto the map, or open it with "
        "Add Vector Layer."
    ),
)
GEOMETRY_IGNORED = Kind(
    "geometry-ignored",
    translatable(
        "The ISO 6709 strings were read, and not the file's {name} geometry. For that, open the "
        "file with Add Vector Layer."
    ),
)
OTHER_RECORDS = Kind(
    "other-records",
    translatable("The records in {name} were read. The coordinates in {names} were not."),
)
SEVERAL_DATUMS = Kind(
    "several-datums",
    translatable(
        "The records state different datums or CRSs ({names}), which were not applied. Points "
        "that name no CRS were read in DEFAULT_CRS. Import each datum's records separately."
    ),
)
SEVERAL_ELEMENTS = Kind(
    "several-elements",
    translatable(
        "The strings in each of these elements gave a row: {names}. Set COLUMNS to read only one."
    ),
)
