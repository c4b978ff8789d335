"""What can go wrong with an output."""

from ...notation.messages import Kind, translatable

RENAMED = Kind(
    "renamed", translatable("The field “{old}” is renamed “{new}”, as its name is taken.")
)
OVER_INPUT = Kind(
    "over-input", translatable("{path} is the input. Choose another file for the output.")
)
SAME_OUTPUTS = Kind("same-outputs", translatable("Two outputs cannot both go to {path}."))
TEXT_NOT_HELD = Kind(
    "text-not-held",
    translatable("This format would cut the string at {limit} bytes. Save as GeoPackage."),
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
