"""The point in a ``geo:`` link (RFC 5870) or in a link to a web map. Nothing is ever fetched."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..arrangement import Arrangement, Order
from ..model import Text
from ..scanner import Scanner
from . import problems
from .lines import COORDINATE
from .pairs import read_pair
from .points import Point, angular_point
from .terms import plain_term

_WGS_84, _WGS_84_3D = "EPSG:4326", "EPSG:4979"

_N = r"[-+]?[0-9]+(?:\.[0-9]+)?"
_LAT, _LON = rf"(?P<lat>{_N})", rf"(?P<lon>{_N})"
_KEY = r"[?&#;]"
_DONE = r"(?![0-9.]|[eE][-+0-9])"
_LINK = re.compile(
    r"(?<![\w.@/-])(?:(?P<geo>geo:)(?=[-+0-9])"
    r"|[a-z]{2,20}://(?P<host>[^\s/?#]{1,100})"
    r"|(?P<bare>(?:[a-z0-9-]{1,30}\.){1,4}[a-z]{2,3})(?=/[\w?#@]))",
    re.IGNORECASE,
)
_ANOTHER = re.compile(r"\s(?:https?://|geo:)|\n.*[0-9]")
# A vCard has a semicolon between the two.
_GEO = re.compile(rf"{_LAT}[,;] ?{_LON}(?:,(?P<height>{_N}))?(?=[;?]|[\s\"')>]*$)")
_GEO_CRS = re.compile(r";crs=([^;?\s]*)", re.IGNORECASE)
_SHORT = re.compile(
    r"(?:maps\.app\.)?goo\.gl/|g\.co/|maps\.apple/|(?:www\.)?(?:osm|openstreetmap)\.org/go/"
    r"|yandex\.[a-z.]+/maps/-/|binged\.it/|bit\.ly/|tinyurl\.com/|go\.[0-9]gis\.com/",
    re.IGNORECASE,
)
# China's maps are in GCJ-02 or BD-09.
_SHIFTED = re.compile(r"(?:^|\.)(?:baidu\.com|amap\.com|qq\.com|google\.cn)$", re.IGNORECASE)
_SEVERAL = re.compile(
    rf"/maps/dir/[^/?]+/[^/@?]|/directions\b|{_KEY}(?:rtext|rtp|route|saddr)=[^&]"
    rf"|{_KEY}(?:pt|sp)=[^&]*~"
)
# Digits mean nothing, but for those that name a field of Google's, as in !3d
_IDLE_DIGITS = re.compile(r"(?<![!0-9])[0-9]+")
_LATITUDE = re.compile(rf"{_KEY}(?:lat|latitude)=({_N}){_DONE}")
_LONGITUDE = re.compile(rf"{_KEY}(?:lon|lng|long|longitude)=({_N}){_DONE}")
_MARKER = [re.compile(rf"{_KEY}m{axis}=({_N}){_DONE}") for axis in ("lat", "lon")]


class _Map(NamedTuple):
    """Where a site's links hold a marked point, and where the centre of the view, best first.

    A pattern has the groups ``lat`` and ``lon``, or ``typed`` for what a user searched for.
    """

    host: str
    marks: tuple[str, ...]
    views: tuple[str, ...]


def _typed(keys: str) -> str:
    return rf"{_KEY}(?:{keys})=(?:loc: ?)?(?P<typed>[^&#(@]+)"


def _north_first(keys: str) -> str:
    return rf"{_KEY}(?:{keys})={_LAT}, ?{_LON}{_DONE}"


def _east_first(keys: str) -> str:
    return rf"{_KEY}(?:{keys})={_LON}, ?{_LAT}{_DONE}"


_MAPS = (
    _Map(
        r"google\.[a-z.]+",
        (
            rf"(?s:.*)!3d{_LAT}!4d{_LON}",  # Earlier ones are places that were seen before.
            _typed("q|query|destination|daddr"),
            rf"{_KEY}q=[^&@]*@{_LAT},{_LON}",
            r"/maps/(?:place|search|dir/)/(?P<typed>[^/?@]+)",
            _north_first("viewpoint|cbll|markers"),
        ),
        (rf"/@{_LAT},{_LON}", _north_first("ll|center"), rf"!2d{_LON}!3d{_LAT}"),
    ),
    _Map(
        r"maps\.apple\.com",
        (_north_first("coordinate|ll"), _typed("q|daddr|destination|address")),
        (_north_first("center|sll"),),
    ),
    _Map(
        r"bing\.com",
        (rf"{_KEY}sp=point\.{_LAT}_{_LON}", _typed("q|where[0-9]")),
        (rf"{_KEY}cp={_LAT}~{_LON}",),
    ),
    _Map(
        r"yandex\.[a-z.]+|ya\.ru",
        (_east_first(r"pt|whatshere\[point\]|poi\[point\]"), _typed("text")),
        (_east_first("ll"),),
    ),
    _Map(
        r"openstreetmap\.[a-z]+|osm\.org",
        (_typed("query"),),
        (rf"{_KEY}map=[0-9.]+/{_LAT}/{_LON}",),
    ),
    _Map(r"waze\.com", (_north_first("ll"), rf"{_KEY}to=ll\.{_LAT},{_LON}"), ()),
    _Map(r"[0-9]gis\.[a-z.]+", (rf"/geo/(?:[0-9]+/)?{_LON},{_LAT}",), (_east_first("m"),)),
    _Map(r"here\.com", (rf"/l/{_LAT},{_LON}",), (_north_first("map"),)),
)
_OTHER_MAP = _Map("", (), ())


def read_link(scanner: Scanner) -> Point | None:
    """None if the text holds no link. Raises ``Iso6709Error``."""
    if not _LINK.search(scanner.text):
        return None
    scanner = scanner.unescaped()
    text = scanner.text
    link = _LINK.search(text)
    # A link in angle brackets names a CRS.
    if not link or text[: link.start()].rstrip().endswith(("<", "CRS")):
        return None
    point = _read_geo(scanner, link.end()) if link["geo"] else _read_map(scanner, link)
    # A name may stand beside the link, but another point must not be lost.
    if COORDINATE.search(text, 0, link.start()) or _ANOTHER.search(text.rstrip(), link.end()):
        raise scanner.error(problems.LINK_WITH_SEVERAL, 0, scanner.end)
    crs = _GEO_CRS.search(text)
    for digits in _IDLE_DIGITS.finditer(text):
        if not (crs and crs.start() < digits.start() < crs.end()):
            scanner.ignore(*digits.span())
    code = _WGS_84_3D if link["geo"] and point.coordinates[2:] else _WGS_84
    return point._replace(bare=False, crs=Text(code, scanner.span(*link.span())))


def _read_geo(scanner: Scanner, start: int) -> Point:
    text = scanner.text
    crs = _GEO_CRS.search(text, start)
    if crs and crs[1].lower() != "wgs84":
        raise scanner.error(problems.OTHER_GEO_CRS, *crs.span(1), name=crs[1])
    # Android's geo:0,0?q=… has its point, or only an address, in the query.
    query = re.compile(_typed("q")).search(text, start)
    if query and (point := _point(scanner, query)):
        return point
    match = _GEO.match(text, start)
    point = _point(scanner, match) if match else None
    if point and query and all(scanner.questions.is_zero(c.numeral) for c in point.coordinates):
        point = None
    if not point:
        raise scanner.error(problems.LINK_WITHOUT_POINT, start, scanner.end)
    return point


def _read_map(scanner: Scanner, link: re.Match[str]) -> Point:
    text, start = scanner.text, link.end()
    host = link["host"] or link["bare"]
    whole = link.start(), scanner.end
    if _SHORT.match(text, start - len(host)):
        raise scanner.error(problems.SHORT_LINK, *whole)
    if _SHIFTED.search(host):
        raise scanner.error(problems.SHIFTED_MAP, *whole)
    if _SEVERAL.search(text, start):
        raise scanner.error(problems.LINK_WITH_SEVERAL, *whole)
    known = (site for site in _MAPS if re.search(rf"(?:^|\.)(?:{site.host})$", host.lower()))
    site = next(known, _OTHER_MAP)
    point = _named(scanner, start, *_MARKER) or _first_point(scanner, start, site.marks)
    if not point and (view := _first_point(scanner, start, site.views)):
        point = view._replace(notes=(problems.VIEW_CENTRE.note(scanner.span(*whole)),))
    point = point or _named(scanner, start, _LATITUDE, _LONGITUDE)
    if not point:
        raise scanner.error(problems.LINK_WITHOUT_POINT, *whole)
    return point


def _first_point(scanner: Scanner, start: int, patterns: tuple[str, ...]) -> Point | None:
    for pattern in patterns:
        match = re.compile(pattern).search(scanner.text, start)
        if match and (point := _point(scanner, match)):
            return point
    return None


def _point(scanner: Scanner, match: re.Match[str]) -> Point | None:
    if "typed" in match.re.groupindex:
        start, typed = match.start("typed"), match["typed"]
        first, last = start + len(typed) - len(typed.lstrip()), start + len(typed.rstrip())
        return read_pair(scanner, first, last, Arrangement(Order.NORTH_FIRST))
    groups = [name for name in ("lat", "lon", "height") if match.groupdict().get(name)]
    return angular_point(scanner, [plain_term(match, name) for name in groups], Order.NORTH_FIRST)


def _named(scanner: Scanner, start: int, *patterns: re.Pattern[str]) -> Point | None:
    """The latitude and longitude of two parameters."""
    matches = [pattern.search(scanner.text, start) for pattern in patterns]
    terms = [plain_term(match, 1) for match in matches if match]
    return angular_point(scanner, terms, Order.NORTH_FIRST) if len(terms) == 2 else None
