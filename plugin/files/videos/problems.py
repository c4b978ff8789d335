"""What we may have to say about a video."""

from ...notation.messages import Kind, translatable

NO_PLACE = Kind("video-without-place", translatable("The video does not record its place."))
NO_FIX = Kind(
    "video-without-fix",
    translatable("The video records its place as 0, 0, which means that the camera had no fix."),
)
ONLY_TELEMETRY = Kind(
    "video-telemetry",
    translatable(
        "The video has no tag for its place. It has a telemetry track, which is not read here. "
        "ExifTool can save the positions in such a track as GPX."
    ),
)
TAGS_DISAGREE = Kind(
    "video-tags-disagree",
    translatable("The tags of {name} give different places. {text} was taken, and not {others}."),
)
OTHER_CONTAINER = Kind(
    "video-container",
    translatable("The video is in the {name} format. Places are read only from MP4, MOV and 3GP."),
)
CUT_VIDEO = Kind("cut-video", translatable("The video is cut short."))
DAMAGED_VIDEO = Kind(
    "damaged-video", translatable("The file is damaged, or is not an MP4, MOV or 3GP video.")
)
