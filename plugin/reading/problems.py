"""What the reader has to say, beyond the faults of a string or a CRS."""

from ..notation.messages import Kind, translatable
from ..notation.problems import ELEMENTS

DEFAULT_CRS = Kind(
    "default-crs", translatable("The string names no CRS, so {crs} is assumed."), ELEMENTS
)
CHOSEN_CRS = Kind("chosen-crs", translatable("The coordinates are read in {crs}."), warns=False)
STRICT = Kind("strict", translatable("{problem} Strict mode refuses this."))
WITH_ADVICE = Kind("with-advice", "{problem} {advice}")
UNUSED_COMPONENT = Kind(
    "unused-component", translatable("The point does not use the coordinate “{axis}”.")
)
MIXED_HEIGHTS = Kind(
    "mixed-heights",
    translatable("The layer mixes heights of different datums, each unchanged: {first}; {other}."),
)
EPOCH_NOT_KEPT = Kind(
    "epoch-not-kept",
    translatable(
        "The target CRS has no epoch, so the point's is lost. DETAILS keeps it as a field."
    ),
)
NO_CRS_NAMED = Kind(
    "no-crs-named",
    translatable("The string names no CRS, so its place is uncertain by up to a kilometre."),
    ELEMENTS,
)
GAP_NOT_HELD = Kind(
    "gap-not-held",
    translatable("This format cannot mix points with and without a height. Save as GeoPackage."),
)
OTHER_HEIGHT = Kind(
    "other-height",
    translatable(
        "H marks a gravity-related height, and h an ellipsoidal one. This height is marked "
        "{label}, but its CRS has {heights}, so its datum is taken as unknown."
    ),
)
LIKE_DEGREES = Kind(
    "like-degrees",
    translatable(
        "The angles are padded as degrees are, but the unit of {crs} is the {unit}. If they are "
        "degrees, the point is in the wrong place."
    ),
)
