"""What a run has to say of its input and its layer."""

from ..notation.messages import Kind, translatable

HEIGHTS_OF = Kind(
    "heights-of",
    translatable(
        "Z holds metres up in {crs}. The layer's CRS does not say so: a project remembers it, "
        "but a file does not, so give VERTICAL_CRS when you export that file."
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
NO_FIELD = Kind("no-field", translatable("The input has no field “{name}”."))
NO_VIDEOS = Kind("no-videos", translatable("The folder {path} holds no MP4, MOV or 3GP file."))
