"""What a corner table has to say."""

from ...notation.messages import Kind, translatable

AT_CORNER = Kind("at-corner", translatable("Corner {corner}: {problem}"))
ON_GRID = Kind(
    "sides-on-grid", translatable("Sides and areas are measured on the grid."), warns=False
)
ON_ELLIPSOID = Kind(
    "sides-on-ellipsoid",
    translatable("Sides and areas are measured on the ellipsoid."),
    warns=False,
)
DISTORTED = Kind(
    "grid-distorted",
    translatable(
        "Areas on the grid of {crs} differ here from those on the ground by more than 2%. Set "
        "TARGET_CRS to a local grid, or to latitude and longitude."
    ),
)
JUMPS = Kind(
    "side-jumps",
    translatable("Its side crosses the edge of the map in {crs}. Choose another TARGET_CRS."),
)
HEIGHT_EMPTY = Kind(
    "corner-height-empty",
    translatable("iso_height is empty where the height could not be transformed."),
)
INVALID = Kind(
    "corners-cross",
    translatable("The boundary that starts at {corner} crosses itself, so its area may be wrong."),
)
