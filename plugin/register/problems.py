"""What can be wrong with a register or one of its entries."""

from ..notation.messages import Kind, translatable
from ..notation.problems import DEFINED

REGISTER_UNREADABLE = Kind(
    "register-unreadable", translatable("The register {path} cannot be read: {detail}")
)
REGISTER_NEWER = Kind(
    "register-newer",
    translatable("The register {path} has the newer format {version}. Update the plugin."),
)
NOT_A_REGISTER = Kind("not-a-register", translatable("It is not a register file."))
BAD_ELEMENT = Kind("bad-element", translatable("“{element}” is missing or not valid."))
UNKNOWN_ELEMENT = Kind("unknown-element", translatable("“{element}” is not part of the format."))
IN_ENTRY = Kind("in-entry", translatable("Entry {entry}: {problem}"))
BAD_ID = Kind(
    "bad-id", translatable("An identifier is register:code, with one colon and no < > or /.")
)
SHADOWS = Kind("shadows", translatable("“{name}” belongs to the built-in register."))
TAKEN = Kind("taken", translatable("“{name}” is taken, and is never used again."))
CIRCULAR = Kind("circular", translatable("“{name}” is defined in terms of itself."), DEFINED)
NOT_VALID = Kind("not-valid", translatable("“{name}” is not a valid entry of this register."))
SUBSTANTIVE = Kind(
    "substantive",
    translatable("A clarification cannot change what an entry means. Supersede it instead."),
)
AREA_RULE = Kind(
    "area-rule", translatable("The area reaches beyond that of {crs} (ISO/TS 19127 clause 7).")
)
DATUM_TYPE = Kind("datum-type", translatable("The definition's datum type is {actual}."))
SAME_DATUM = Kind(
    "same-datum", translatable("A transformation needs two different geodetic datums.")
)
RIVAL = Kind(
    "rival",
    translatable(
        "{other} already joins these two datums in the same area. "
        "Supersede it, or give this one the bounds of its own region."
    ),
)
TIED_ALREADY = Kind(
    "tied-already", translatable("{other} already ties this site grid. Supersede it instead.")
)
UNKNOWN_METHOD = Kind(
    "unknown-method", translatable("The method “{method}” is unknown. Use one of {choices}.")
)
NOT_TWO_VERTICALS = Kind(
    "not-two-verticals", translatable("A vertical offset needs two different vertical datums.")
)
NOT_A_SITE = Kind(
    "not-a-site",
    translatable(
        "A similarity starts from an engineering CRS of this register with two axes of length, "
        "one east or west and one north or south. {crs} is not one."
    ),
)
NOT_A_GRID = Kind(
    "not-a-grid",
    translatable(
        "A similarity ends in a projected CRS whose two axes point east and north. "
        "{crs} is not one."
    ),
)
UNNAMED = Kind(
    "unnamed-element",
    translatable("The WKT gives no name in {element}, which ISO/TS 19127 Table B.1 requires."),
)
UNKNOWN_PROJECTION = Kind(
    "unknown-projection",
    translatable("PROJ does not know the WKT's method “{method}”, so it can place no point."),
)
MISSING_PARAMETER = Kind(
    "missing-parameter",
    translatable("The WKT lacks the parameter “{name}” of its method (ISO/TS 19127 Table B.1)."),
)
UNKNOWN_PARAMETER = Kind(
    "unknown-parameter",
    translatable("“{name}” is no parameter of the method “{method}”, and PROJ would ignore it."),
)
IMPOSSIBLE_NUMBERS = Kind(
    "impossible-numbers",
    translatable(
        "PROJ can place no point with the WKT's numbers. Check its ellipsoid and its parameters."
    ),
)
REGISTER_BUSY = Kind(
    "register-busy",
    translatable("Someone else is saving the register {path}. Nothing was changed. Try again."),
)
SUPERSEDED = Kind("superseded", translatable("{name} is superseded by {successor}."))
RETIRED = Kind("retired", translatable("{name} is retired."))
