"""A column of texts gives the right points, however its rows share their plans."""

import re
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import QgsCoordinateTransformContext, QgsGeometry, QgsPoint

from iso6709_tools.plugin.codec import Codec
from iso6709_tools.plugin.notation.text_format import TextFormat
from iso6709_tools.plugin.reading.placing import Placer
from iso6709_tools.plugin.reading.reader import Reader
from iso6709_tools.plugin.writing.geometries import write_geometries

# s is a sign and d a digit. A few shapes fill a batch, so that most rows are like an earlier one.
SHAPES = [
    "sdd.ddsddd.ddCRSWGS_84/",
    "sd0s1d0/",
    "s0ds00d",
    "sd.dsdd.dsddd/",
    "sddddsddddd/",
    "sdddd.dsddd/",
    "sdddddd.ds0dddddd.dsd.dCRSWGS_84/",
    "sdds1dd+dCRSEPSG:4756+5727/",
    "sddsddd,5/",
    "sddsddd/+21+105/",
    "sddsddd/\nx",
    "s1ddsddCRS2d<OGC:CRS84>/",
    "sdddddd.dsdddddddCRS2d<EPSG:5899>/",
    "sddsd.dCRS2d<EPSG:4807>/",
    "-2d.d+13d.d@20dd.dCRS2d<EPSG:9000>/",
    "-2d.d+13d.dCRS2d<EPSG:9000>+1@20ddCRS1d<EPSG:5703>/",
    "-40dd052+42dd836-25dd104@20ddCRS3d<EPSG:7789>/",
    "sddsdddCRS2d<EPSG:4326>{2020}CRS1d<ISO:8601-1 2019>/",
    "sddsdddCRS2d<EPSG:4326>{2020-1d-dd}CRS1d<ISO:8601-1 2019>/",
    "sddsddd <EPSG:4326>",
    "dd°dd'dd.d\"N ddd°dd'W d,dddm",
    "dd.dN 1dd.dE",
    "+21+105/dd",
    "",
]


@st.composite
def batches(draw):
    shapes = draw(st.lists(st.sampled_from(SHAPES), min_size=1, max_size=3))
    random = draw(st.randoms(use_true_random=True))

    def fill(shape):
        digits = random.choice(["0", "01", "0569", "089", "0123456789", "12345"])
        choices = {"s": "++-", "d": digits}
        return re.sub("[sd](?!<)", lambda found: random.choice(choices[found[0]]), shape)

    return [fill(random.choice(shapes)) for _ in range(60)]


def new_codec():
    return Codec(QgsCoordinateTransformContext(), None)


@settings(max_examples=80)
@given(batches(), st.sampled_from(["EPSG:4326", "EPSG:3857", "EPSG:7844"]), st.booleans())
def test_a_column_gives_what_a_new_reader_makes_of_each_text(texts, target, strict):
    def place(groups):
        codec, points, failures, offset = new_codec(), [], {}, 0
        for group in groups:
            reader = Reader(codec.register, strict=strict)
            placer = Placer(
                reader, codec.transformer, codec.tally, *codec.dated_crs(target), details=True
            )
            placed = placer.place(group)
            for row, *numbers, detail in zip(*placed[:5]):
                reading = detail.reading
                facts = (
                    reading.crs,
                    reading.resolution,
                    reading.time,
                    detail.epoch,
                    {*detail.notes},
                )
                points.append((offset + row, repr(numbers), facts))
            failures.update({offset + row: cause for row, cause in placed.failures.items()})
            offset += len(group)
        return (
            points,
            failures,
            sorted(line for line, _ in codec.tally.lines() if "mixes" not in line),
        )

    assert place([texts]) == place([[text] for text in texts])


def test_one_bad_point_in_a_batch_rejects_only_its_own_row():
    codec = new_codec()
    placer = Placer(codec.reader(), codec.transformer, codec.tally, *codec.dated_crs("EPSG:32648"))
    placed = placer.place(["+21+105/", "+21+105/", "+01+015/", "+21+105/"])
    assert list(placed.failures) == [2]
    assert placed.rows == [0, 1, 3]
    assert placed.xs == pytest.approx([500_000] * 3)


def test_a_2008_batch_counts_eastwards_in_a_crs_that_counts_westwards():
    codec = new_codec()
    mars, texts = codec.dated_crs("IAU_2015:49901"), ["+09-018CRSIAU_2015:49901/"] * 3
    placed = Placer(codec.reader(), codec.transformer, codec.tally, *mars).place(texts)
    assert len({*zip(placed.xs, placed.ys)}) == 1
    geometries = [QgsGeometry(QgsPoint(x, y)) for x, y in zip(placed.xs, placed.ys)]
    writer = codec.writer(TextFormat.of("2008", None, 100_000), None)
    assert list(write_geometries(writer, mars, geometries)) == texts


def sexagesimal(size, units, decimals):
    """The parts of an angle that is given in steps of its last digit."""
    whole, fraction = divmod(size, 10**decimals)
    parts = []
    for _ in range(units - 1):
        whole, sixtieths = divmod(whole, 60)
        parts.insert(0, f"{sixtieths:02}")
    return whole, parts, f".{fraction:0{decimals}}" if decimals else ""


def packed(count, width, _letters, *form):
    whole, parts, fraction = sexagesimal(abs(count), *form)
    return f"{'-' if count < 0 else '+'}{whole:0{width}}{''.join(parts)}{fraction}"


def readable(count, _width, letters, *form):
    whole, parts, fraction = sexagesimal(abs(count), *form)
    numbers = [str(whole), *parts]
    numbers[-1] += fraction
    return "".join(map(str.__add__, numbers, "°'\"")) + letters[count < 0] + " "


@settings(max_examples=80)
@given(
    st.sampled_from([packed, readable]),
    st.integers(1, 3),
    st.sampled_from([0, 1, 7, 13, 16, 30]),
    st.sampled_from(["0123456789", "۰۱۲۳۴۵۶۷۸۹", "０１２３４５６７８９"]),
    st.randoms(use_true_random=True),
)
def test_each_point_is_the_nearest_float_to_its_exact_value(write, units, decimals, digits, random):
    steps = 60 ** (units - 1) * 10**decimals

    def count(limit):
        edges = [0, 1, limit * steps - 1, limit * steps, limit * steps + 1]
        size = random.choice(edges) if random.random() < 0.2 else random.randrange(limit * steps)
        return size * random.choice((1, 1, 1, -1))

    counts = [(count(90), count(180)) for _ in range(150)]
    texts = [
        write(y, 2, "NS", units, decimals) + write(x, 3, "EW", units, decimals) for y, x in counts
    ]
    script = str.maketrans("0123456789", digits)
    placed = placer().place([text.translate(script) for text in texts])
    expected = {
        row: (float(Fraction(y, steps)), float(Fraction(x, steps)))
        for row, (y, x) in enumerate(counts)
        if abs(y) <= 90 * steps and abs(x) <= 180 * steps
    }
    assert dict(zip(placed.rows, zip(placed.ys, placed.xs))) == expected
    assert placed.rows == sorted(expected)
    assert {failure.code for failure in placed.failures.values()} <= {
        "latitude-range",
        "longitude-range",
    }
    assert len(placed.failures) == len(texts) - len(expected)


def placer(**options):
    codec = new_codec()
    target = codec.dated_crs("EPSG:4326")
    return Placer(codec.reader(), codec.transformer, codec.tally, *target, **options)


def test_like_texts_keep_their_own_crs():
    zones = [1 + row % 50 for row in range(1000)]
    placed = placer().place([f"+500000+0CRS2d<EPSG:{32600 + zone}>/" for zone in zones])
    assert placed.xs == pytest.approx([6 * zone - 183 for zone in zones])


def test_like_texts_keep_their_own_epoch_and_time():
    days = range(1, 32)
    texts = [
        f"+21+105@{2000 + day}CRS2d<EPSG:4326>{{2021-02-{day:02}}}CRS1d<ISO:8601-1 2019>/"
        for day in days
    ]
    details = placer(details=True).place(texts).details
    assert [detail.epoch for detail in details] == [2000 + day for day in days]
    assert [detail.reading.time.text for detail in details] == [f"2021-02-{d:02}" for d in days]
    notes = [dict(note.arguments) for d in details for note in d.reading.tolerated]
    assert notes == [{"text": f"2021-02-{day}"} for day in (29, 30, 31)]


def test_each_refusal_quotes_its_own_row():
    placed = placer().place([f"+21{minutes}+10500/" for minutes in range(40, 100)])
    assert {row: dict(cause.arguments)["value"] for row, cause in placed.failures.items()} == {
        row: 40 + row for row in range(20, 60)
    }


def test_the_points_of_sequences_stay_in_order_across_crss():
    texts = [f"+{y}+105/+500000+0CRS2d<EPSG:32631>/+{y + 1}+105/" for y in range(10, 40)]
    placed = placer().place(texts)
    assert placed.rows == [row for row in range(30) for _ in "123"]
    assert placed.ys == pytest.approx([y for first in range(10, 40) for y in (first, 0, first + 1)])
    assert [texts[7][start:end] for start, end in placed.sequences[7]] == [
        "+17+105/",
        "+500000+0CRS2d<EPSG:32631>/",
        "+18+105/",
    ]
