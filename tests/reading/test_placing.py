"""A batch must give exactly what its rows give one at a time, which is the general path."""

import math

import pytest
from hypothesis import given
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
    "sddsddd <EPSG:4326>",
    "",
]


@st.composite
def batches(draw):
    shapes = draw(st.lists(st.sampled_from(SHAPES), min_size=1, max_size=3))
    random = draw(st.randoms(use_true_random=True))

    def fill(shape):
        digits = random.choice(["0", "01", "0569", "089", "0123456789", "12345"])
        head, mark, tail = shape.partition("CRS")
        head = "".join(random.choice({"s": "++-", "d": digits}.get(c, c)) for c in head)
        return head + mark + tail.replace("20dd", f"20{random.randint(10, 30)}")

    return [fill(random.choice(shapes)) for _ in range(30)]


def new_codec():
    return Codec(QgsCoordinateTransformContext(), None)


@given(batches(), st.sampled_from(["EPSG:4326", "EPSG:3857", "EPSG:7844"]), st.booleans())
def test_reading_a_batch(texts, target, strict):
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


EDGES = [
    0.0,
    -0.0,
    -1e-9,
    1e-9,
    0.125,
    -0.5,
    89.9999999999,
    90,
    90.1,
    179.99999999,
    180,
    -180,
    1e20,
]
NUMBERS = st.floats(-200, 200) | st.sampled_from([*EDGES, math.nan, math.inf])


@given(
    st.lists(st.tuples(NUMBERS, NUMBERS, NUMBERS), min_size=2, max_size=12),
    st.booleans(),
    st.sampled_from(["2008", "2022"]),
    st.sampled_from([1e6, 1000, 1, 0.01, 1e-9]),
    st.sampled_from([None, "OGC:CRS84", "EPSG:3857", "EPSG:4807", "EPSG:4978"]),
)
def test_writing_a_batch(points, with_z, notation, resolution, target):
    geometries = [QgsGeometry(QgsPoint(*point[: 2 + with_z])) for point in points]

    def write(groups):
        codec = new_codec()
        text_format = TextFormat.of(notation, None, resolution)
        writer = codec.writer(text_format, target and codec.dated_crs(target))
        dated_crs = codec.dated_crs("EPSG:4326")
        results = [text for group in groups for text in write_geometries(writer, dated_crs, group)]
        return results, sorted(codec.tally.lines())

    assert write([geometries]) == write([[geometry] for geometry in geometries])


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
