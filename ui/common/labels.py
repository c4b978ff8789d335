"""The names that users see for notations, angles and CRSs."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...plugin.crs import WGS_84, vn2000
from ...plugin.crs.catalogue import listings
from ...plugin.crs.wkt import is_wkt
from ...plugin.host.i18n import tr
from ...plugin.host.settings import AUTOMATIC, LAYER_CRS, PROJECT_CRS, Settings
from ...plugin.notation.messages import Notation
from ...plugin.notation.model import Angles, Form

Labels = list[tuple[str, str]]


def notations() -> Labels:
    names = ("ISO 6709:2008", "ISO 6709:2022", tr("Readable 2008"), tr("Readable 2022"))
    return [(notation.value, name) for notation, name in zip(Notation, names)]


def notation_choices() -> Labels:
    return [(AUTOMATIC, tr("Automatic")), *notations()]


def automatic_hint() -> str:
    return tr("“Automatic” writes a survey grid as a grid, in 2022, and anything else in 2008.")


def angles() -> Labels:
    names = (tr("Degrees"), tr("Degrees and minutes"), tr("Degrees, minutes and seconds"))
    return [("", tr("Usual for the notation")), *zip((form.value for form in Angles), names)]


def forms() -> Labels:
    return list(zip((form.value for form in Form), (tr("Short code"), "URL", "WKT")))


def z_units() -> Labels:
    return [("metres-up", tr("Metres, upwards")), ("vertical-crs", tr("As the datum counts"))]


def crss(settings: Settings) -> Labels:
    """The project's CRS, WGS 84, VN-2000, the last zone, and any other that is in use."""
    found = {PROJECT_CRS: tr("Project CRS"), WGS_84: "WGS 84", vn2000.GEOGRAPHIC: "VN-2000"}
    if settings.zone:
        found.setdefault(settings.zone, f"VN-2000 {settings.province}")
    if settings.crs not in (*found, LAYER_CRS):
        found[settings.crs] = _other(settings.crs)
    return list(found.items())


def with_grid(notation: str) -> str:
    """The like notation that can hold grid coordinates."""
    return notation.replace("2008", "2022") or Notation.MACHINE_2022.value


def in_crs(settings: Settings, crs: str) -> Settings:
    """The settings for another CRS. Whoever picks a zone wants its grid, which 2008 lacks."""
    grid = crs in (*vn2000.zones().values(), *vn2000.UTM_ZONES.values())
    if grid and settings.notation != AUTOMATIC:
        settings = settings._replace(notation=with_grid(settings.notation))
    return settings._replace(crs=crs)


def identifier_of(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.authid() or crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019))


def _other(identifier: str) -> str:
    listing = listings().get(identifier.upper())
    if listing:
        return f"{listing.name} ({listing.code})"
    return tr("Custom CRS") if is_wkt(identifier) else identifier
