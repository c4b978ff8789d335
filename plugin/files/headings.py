"""The words that head columns of coordinates, in English, Vietnamese, Russian and Persian."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from enum import Enum, IntEnum
from functools import lru_cache
from typing import NamedTuple


class Direction(Enum):
    """``X`` and ``Y`` make a pair, but do not say which of them is north."""

    NORTH = "north"
    EAST = "east"
    X = "x"
    Y = "y"
    UP = "up"


class Certainty(IntEnum):
    NONE = 0
    LETTER = 1  # N, E, X: it may as well head something else
    COMPASS = 2  # northing, east
    ANGLE = 3  # latitude, longitude


class Unit(Enum):
    DEGREES = "degrees"
    MINUTES = "minutes"
    SECONDS = "seconds"


class Heading(NamedTuple):
    """What the name of a column says. ``others`` are its words that say none of this."""

    directions: tuple[Direction, ...] = ()  # two for a name such as "lon,lat"
    certainty: Certainty = Certainty.NONE
    unit: Unit | None = None
    negative: bool = False  # whether it counts south or west
    position: bool = False  # whether it has a word such as "coordinates"
    others: tuple[str, ...] = ()

    @property
    def direction(self) -> Direction | None:
        return self.directions[0] if len(self.directions) == 1 else None


def _set_of(words: str) -> frozenset[str]:
    return frozenset(words.split())


_LONGEST = 200
_LETTERS = str.maketrans("đðيكى", "ddیکی")
_CAMEL_CASE = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})")
_WORD = re.compile(r"[^\W\d_]+|\d+|[°'\"]")
_MARKS = str.maketrans({"º": "°", "˚": "°", "′": "'", "’": "'", "″": '"', "”": '"', "№": "no "})
_RUN_TOGETHER = re.compile(  # as in reclat and LONGDEG
    r"\b(|[xy]|rec|site|intpt|start|end|from|to|src|dst|orig|dest|sta?|ev|pt|cent(?:er|re)?)"
    r"(lat|long?|lng)(|[dms]|dd|dms|dec|deg|min|sec)\b"
)
_PHRASES = [
    (re.compile(rf"(?<!\S)(?:{pattern})(?!\S)"), word)
    for pattern, word in (
        ("vi ?do|do vi|vi tuyen|shirota|[сю] ?ш|عرض جغرافیا\\w*|خط العرض", "latitude"),
        ("kinh ?do|do kinh|dolgota|[вз] ?д|طول جغرافیا\\w*|خط الطول", "longitude"),
        ("^kinh tuyen$", "longitude"),  # With more words, it is a zone's central meridian.
        ("' '", '"'),
        ("градус\\w+", "град"),
        ("минут\\w*", "мин"),
        ("секунд\\w*", "сек"),
        ("(?:gps|geo|decimal|dec|dd)lat(?:itude)?", "latitude"),
        ("(?:gps|geo|decimal|dec|dd)lon(?:g|gitude)?", "longitude"),
        ("lat(?:lon|lng|long)", "latitude longitude"),
        ("(?:lon|lng|long)lat", "longitude latitude"),
        ("xy|ху", "x y"),
        ("yx|ух", "y x"),
        ("xcoord|coordx|utmx", "x"),
        ("ycoord|coordy|utmy", "y"),
        ("cao ?do|do ?cao|cao trinh", "height"),
        ("(?:he )?toa ?do|vi ?tri|co ordinates?", "coordinates"),
        ("sai so|so gia", "error"),
        ("viet nam", "vietnam"),
        ("(?:wgs|vn|epsg|ск|мск|гск|nad|etrs) [0-9]+", "crs"),
    )
]
_NORTH = "north bac север северная شمال شمالی"
_SOUTH = "south nam юг южная جنوب جنوبی"
_EAST = "east dong восток восточная شرق شرقی"
_WEST = "west tay запад западная غرب غربی"
# From the surest to the least sure. Russian tables often have Cyrillic letters for Latin ones.
_DIRECTIONS = [
    (Certainty.ANGLE, "latitude lat lati latitud lattitude breite широта шир", Direction.NORTH),
    (Certainty.ANGLE, "longitude lon long lng longi longitud longtitude", Direction.EAST),
    (Certainty.ANGLE, "lange долгота долг", Direction.EAST),
    (Certainty.COMPASS, f"northing northings south {_NORTH}", Direction.NORTH),
    (Certainty.COMPASS, f"easting eastings west {_EAST}", Direction.EAST),
    (Certainty.LETTER, "n b в vd φ ϕ phi عرض", Direction.NORTH),
    (Certainty.LETTER, "e е l kd λ lambda طول", Direction.EAST),
    (Certainty.LETTER, "x х", Direction.X),
    (Certainty.LETTER, "y у", Direction.Y),
    (Certainty.COMPASS, "height elevation elev ele altitude alt высота отметка", Direction.UP),
    (Certainty.COMPASS, "ارتفاع", Direction.UP),
    (Certainty.LETTER, "h z н rl", Direction.UP),
]
_UNITS = {
    Unit.DEGREES: _set_of("° o о d dd deg degree degrees do г гр град градус درجه"),
    Unit.MINUTES: _set_of("' m mm min mins minute minutes phut м мин دقیقه"),
    Unit.SECONDS: _set_of('" s ss sec secs second seconds giay с сек ثانیه'),
}
_POSITION = re.compile(
    r"6709|iso|(?:geo)?(?:coord\w*|location|position|point)s?|gps|pos|loc|wkt|geom(?:etry)?"
    r"|координат\w*|(?:место)?положение|مختصات|موقعیت|(?:ال)?(?:احداثیات|موقع)"
)
# Words that add nothing to the rest of a name.
_NEUTRAL = _set_of(
    f"{_NORTH} {_SOUTH} {_EAST} {_WEST} w crs utm geo grid decimal dec dms ddm in of value "
    "metres meters metre meter met метры متر msl amsl asl absolute абс абсолютная "
    "ellipsoidal orthometric"
).union(*_UNITS.values(), *(words.split() for _, words, _ in _DIRECTIONS))
_NOT_A_COORDINATE = _set_of(
    "err error sigma sd std stdev rms acc accuracy uncertainty precision delta diff offset "
    "δ σ ско погрешность ошибка خطا"
)
_NEGATIVE: dict[tuple[Direction, ...], re.Pattern[str]] = {
    (Direction.NORTH,): re.compile(
        r"(?:[(\[°º˚, a-z]S|_[Ss])[)\]]?$|^S\.? |[a-z]South\b"
        r"|(?i:(?:^|[(\[ _])south\b|độ,? \(?nam|южн|\bю\.? ?ш|جنوبی)"
    ),
    (Direction.EAST,): re.compile(
        r"(?:[(\[°º˚, a-z]W|_[Ww])[)\]]?$|^W\.? |[a-z]West\b"
        r"|(?i:(?:^|[(\[ _])west\b|độ,? \(?tây|западн|\bз\.? ?д|غربی)"
    ),
}
_VALUE = re.compile(r"[:=] ?-?\d+[.,°]\d|\d[.,]\d{3}")
_CRS_NAME = re.compile(r"(?i)(?:wgs|vn|epsg|[мг]?ск)\W{0,3}\d{2,6}|utm")
_EITHER_WAY = re.compile(
    r"(?i)[/+±-] ?(?:s|w|south|west)\b|negative|minus|север.*южн|вост.*запад"
    r"|north.*south|east.*west|[_ (](?:n.s|e.w)\b"
)
_PLACE_NAME = re.compile(r"(?i)(?:south|west)[ _](?!of|lat|lon|deg)[a-z]+[ _]l")  # West End Lon


def words_of(text: str) -> list[str]:
    """The words and numbers of a text, in lower case and without diacritics."""
    spaced = _CAMEL_CASE.sub(" ", text[:_LONGEST].translate(_MARKS))
    decomposed = unicodedata.normalize("NFKD", spaced.casefold()).translate(_LETTERS)
    return _WORD.findall("".join(c for c in decomposed if not unicodedata.combining(c)))


@lru_cache(maxsize=4096)
def _heading(text: str) -> Heading:
    joined = " ".join(_RUN_TOGETHER.sub(r"\1 \2 \3", " ".join(words_of(text))).split())
    for phrase, word in _PHRASES:
        joined = phrase.sub(word, joined)
    words = joined.split()
    units = [unit for unit, names in _UNITS.items() if names.intersection(words)]
    position = any(map(_POSITION.fullmatch, words))
    others = tuple(word for word in words if word not in _NEUTRAL and not _POSITION.fullmatch(word))
    directions, certainty = _directions(words)
    if _NOT_A_COORDINATE.intersection(words):
        return Heading(others=others)
    counts_back = directions in _NEGATIVE and _NEGATIVE[directions].search(text)
    negative = bool(counts_back and not _EITHER_WAY.search(text) and not _PLACE_NAME.search(text))
    unit = units[0] if len(units) == 1 else None
    return Heading(directions, certainty, unit, negative, position, others)


def heading_of(text: str) -> Heading:
    return _heading(text[:_LONGEST].strip())


def _directions(words: list[str]) -> tuple[tuple[Direction, ...], Certainty]:
    """Only the surest kind of word counts, so that "X (north)" is north."""
    found = [
        (certainty, direction)
        for word in words
        for certainty, names, direction in _DIRECTIONS
        if word in names.split()
    ]
    surest = max(map(_weight, found), default=None)
    directions = tuple(dict.fromkeys(pair[1] for pair in found if _weight(pair) == surest))
    return directions, surest[1] if surest else Certainty.NONE


def _weight(pair: tuple[Certainty, Direction]) -> tuple[bool, Certainty, bool]:
    certainty, direction = pair
    return direction is not Direction.UP, certainty, direction not in (Direction.X, Direction.Y)


def names_coordinate(text: str) -> bool:
    """Whether the text is a name such as "Latitude" or "X (m)", and no sentence or value."""
    heading = heading_of(text)
    is_short = len(heading.others) < heading.certainty + 1
    return bool(heading.directions) and is_short and not _VALUE.search(text[:_LONGEST])


def names_both_coordinates(row: Iterable[str]) -> bool:
    found = {heading_of(cell).direction for cell in row if names_coordinate(cell)}
    return found >= {Direction.NORTH, Direction.EAST} or found >= {Direction.X, Direction.Y}


def is_unit(text: str) -> bool:
    """Whether the text is one like "(m)" or "degrees_north", which cannot name a column alone."""
    words = words_of(text)
    units = {"metres", "meters", "met", "метры", "متر", "ft"}.union(*_UNITS.values())
    return bool(units.intersection(words[:1])) and all(
        word in units or word in ("north", "east") for word in words
    )


def mentions_crs(text: str) -> bool:
    return bool(crs_names(text))


def crs_names(text: str) -> list[str]:
    """The words that look like the name of a CRS."""
    return _CRS_NAME.findall(text[:_LONGEST])
