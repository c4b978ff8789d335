"""The CRS and the notation that the user's settings come to, for the points at hand."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsDistanceArea, QgsPointXY, QgsProject

from ...plugin.codec import Codec
from ...plugin.crs import WGS_84
from ...plugin.crs import problems as crs_problems
from ...plugin.crs.layers import DatedCrs
from ...plugin.crs.model import Crs
from ...plugin.host.settings import AUTOMATIC, LAYER_CRS, PROJECT_CRS, Settings
from ...plugin.notation.messages import Iso6709Error, Kind, Message, Notation, translatable
from ...plugin.notation.text_format import TextFormat

NOT_GPS = Kind(
    "not-gps",
    translatable("This is {crs}, about {metres} m from GPS. For GPS, choose WGS 84 as the CRS."),
)

# A projection whose area spans more degrees of latitude is a map of the world. UTM spans 84.
_TALLEST_GRID = 100
_GPS_METRES = 5
_FOREIGN = (crs_problems.OUTSIDE, crs_problems.OUTSIDE_SWAPPED, crs_problems.OUTSIDE_OPERATION)


def target_crs(codec: Codec, settings: Settings) -> DatedCrs | None:
    """The CRS to write in. None leaves a point in its own, as for a project that has no CRS."""
    if settings.crs == LAYER_CRS:
        return None
    crs = settings.crs or QgsProject.instance().crs()
    return codec.dated_crs(crs) if isinstance(crs, str) or crs.isValid() else None


def is_survey_grid(crs: Crs) -> bool:
    """Whether people measure in this CRS, as they do not in Web Mercator."""
    if crs.horizontal is None or not crs.horizontal.projected:
        return False
    return crs.area is None or crs.area.north - crs.area.south < _TALLEST_GRID


def notation_for(settings: Settings, crs: Crs) -> str:
    """The chosen notation. The automatic one is 2008 wherever that says what was asked for."""
    if settings.notation != AUTOMATIC:
        return settings.notation
    ground = crs.horizontal
    asked_for = settings.crs not in (PROJECT_CRS, LAYER_CRS)
    if ground is None or crs.geocentric or is_survey_grid(crs) or (ground.projected and asked_for):
        return Notation.MACHINE_2022.value
    nameable = ground.base.code and ground.base.axes[0].in_degrees
    holds = nameable and settings.identifier != "wkt"
    return Notation.MACHINE_2008.value if holds else Notation.MACHINE_2022.value


def format_and_target(
    codec: Codec, settings: Settings, source: Crs
) -> tuple[TextFormat, DatedCrs | None]:
    """How to write points that are in ``source``. Raises ``Iso6709Error``."""
    target = target_crs(codec, settings)
    notation = notation_for(settings, target.crs if target else source)
    return settings._replace(notation=notation).text_format, target


def as_read_back(settings: Settings) -> Settings:
    """A notation that names no CRS is written in the one that a reader will assume."""
    unnamed = settings.notation == Notation.HUMAN_2008.value
    return settings._replace(crs=settings.default_crs) if unnamed else settings


def is_foreign(warnings: Iterable[Message]) -> bool:
    """Whether a point was written in a CRS that is meant for another part of the world."""
    return any(warning.kind in _FOREIGN for warning in warnings)


def gps_warning(codec: Codec, settings: Settings, text: str) -> list[Message]:
    """Warns where angles look like GPS but are not, and the user has only said "Project CRS"."""
    if settings.crs != PROJECT_CRS:
        return []
    try:
        reading = codec.reader().read(text)[0]
        points, wgs_84 = reading.points(), codec.dated_crs(WGS_84)
        (gps,) = codec.place([reading], wgs_84)
    except Iso6709Error:
        return []  # With no way to WGS 84, there is nothing to compare.
    ground = reading.crs.ground
    if reading.crs.geocentric or not ground.axes[0].in_degrees:
        return []
    ruler = QgsDistanceArea()
    ruler.setEllipsoid("WGS84")
    metres = ruler.measureLine(QgsPointXY(points.xs[0], points.ys[0]), QgsPointXY(gps))
    return [NOT_GPS.note(crs=ground.name, metres=round(metres))] if metres > _GPS_METRES else []
