"""What can go wrong with an output."""

from ...notation.messages import Kind, translatable

RENAMED = Kind(
    "renamed", translatable("The field “{old}” is renamed “{new}”, as its name is taken.")
)
RENAMED_KEY = Kind("renamed-key", RENAMED.template, warns=False)
OVER_INPUT = Kind(
    "over-input", translatable("{path} is the input. Choose another file for the output.")
)
OVER_INPUT_TABLE = Kind(
    "over-input-table",
    translatable("The table {table} is the input. Choose another table for the output."),
)
SAME_OUTPUTS = Kind("same-outputs", translatable("Two outputs cannot both go to {path}."))
CANCELLED = Kind("run-cancelled", translatable("The run was cancelled. No output was written."))
TEXT_NOT_HELD = Kind(
    "text-not-held",
    translatable("This format would cut the string at {limit} bytes. Save as GeoPackage."),
)

# Why an output is not written. Each is said as the {problem} of NOT_WRITTEN.
NOT_WRITTEN = Kind("not-written", translatable("{output} was not written. {problem}"))
NOT_SAVED = Kind("not-saved", translatable("The cause given was: {detail}"))
NO_SERVER = Kind("no-server", translatable("The database cannot be reached."))
NOTHING_TO_APPEND_TO = Kind(
    "nothing-to-append-to", translatable("The layer to append to cannot be opened.")
)
NOT_A_DATABASE = Kind(
    "not-a-database",
    translatable("The file that is there is damaged, locked, or not a database."),
)
FORMAT_REFUSES = Kind(
    "format-refuses",
    translatable(
        "This format does not take these fields or shapes. Save as GeoPackage. "
        "The cause given was: {detail}"
    ),
)
REPEATED_KEY = Kind(
    "repeated-key",
    translatable(
        "The field “{field}” would be the table's key, but its values repeat. "
        "Rename the field, or save as FlatGeobuf."
    ),
)
EMPTY_KEY = Kind(
    "empty-key",
    translatable(
        "The field “{field}” must have a value in every row of the table, but some rows have "
        "none. Fill it in, or rename it."
    ),
)
UNREADABLE = Kind(
    "output-unreadable",
    translatable(
        "It could not be opened again, so this format cannot hold these rows or the names of "
        "their fields. Save as GeoPackage."
    ),
)
ROWS_LOST = Kind(
    "rows-lost",
    translatable("Rows written: {count}. Rows found on reading back: {found}. Save as GeoPackage."),
)
FIELD_LOST = Kind(
    "field-lost", translatable("This format would lose the field “{field}”. Save as GeoPackage.")
)
CRS_NOT_HELD = Kind(
    "crs-not-held",
    translatable("This format cannot hold {crs}. Set TARGET_CRS, or save as GeoPackage."),
)
MOVED = Kind(
    "point-moved",
    translatable("This format would move feature {row} by {metres} m. Save as GeoPackage."),
)
SHAPE_LOST = Kind(
    "shape-lost",
    translatable("This format would lose the geometry of feature {row}. Save as GeoPackage."),
)
HEIGHT_LOST = Kind(
    "height-lost",
    translatable(
        "This format would lose or change the height of feature {row}. Save as GeoPackage."
    ),
)

# What an output that is written does not keep.
VALUES_CHANGED = Kind(
    "values-changed",
    translatable(
        "{output} changes values of the field “{field}”: “{old}” reads back as “{new}”. "
        "Values changed: {count}."
    ),
)
FIELD_RESPELT = Kind(
    "field-respelt", translatable("In {output}, the field “{old}” is called “{new}”.")
)
ROUNDED = Kind(
    "coordinates-rounded",
    translatable("{output} rounds coordinates by up to {metres} m. Features changed: {count}."),
)
SHAPES_SIMPLIFIED = Kind(
    "shapes-simplified",
    translatable("{output} does not keep curves or M values. Features changed: {count}."),
)
RINGS_REARRANGED = Kind(
    "rings-rearranged",
    translatable(
        "{output} changes which rings are holes in polygons that are not valid. "
        "Features changed: {count}."
    ),
)
ONLY_FIELDS = Kind(
    "only-fields",
    translatable("{output} holds the fields, but no geometry. Save as GeoPackage to keep both."),
)
CRS_CHANGED = Kind(
    "crs-changed",
    translatable("{output} is in {new}, not in {old}. Its points are in the same places."),
)
EPOCH_DROPPED = Kind(
    "epoch-dropped", translatable("{output} does not record that its epoch is {epoch}.")
)
VERTICAL_DROPPED = Kind(
    "vertical-dropped",
    translatable(
        "The output does not record that Z is in {crs}, so give VERTICAL_CRS when you export it."
    ),
)
