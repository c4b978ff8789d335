"""Every row of the shared cases, through the algorithms that users run."""

import re

import pytest
from pyproj import CRS, Transformer

from iso6709_tools.api import decode
from iso6709_tools.plugin.notation.parse import parse
from support import (
    EXAMPLE_REGISTER,
    cases,
    convert,
    metres_apart,
    read,
    run,
    table_of,
    written,
)

pytestmark = pytest.mark.usefixtures("plugin", "shared")

CAUSES = {"unknown CRS": "is unknown", "no position": "no place on the earth"}


def verdict(text, **parameters):
    return run("validate", INPUT=table_of(text), FIELD="text", **parameters).rows()[0]


def check_refusal(outcome, expected):
    assert (outcome["IMPORTED_COUNT"], outcome["REJECTED_COUNT"]) == (0, 1)
    (problem,) = outcome.column("iso_problem", "REJECTED")
    if expected in CAUSES:
        assert CAUSES[expected] in problem
    else:
        assert "(character " in problem
        assert not any(cause in problem for cause in CAUSES.values())


@pytest.mark.parametrize("case", cases("real_world_strings.tsv"))
def test_real_world_string(case):
    text = case["text"]
    assert verdict(text)["iso_verdict"] == case["verdict"]
    outcome = read(text)
    expected = [float(case[key]) for key in ("lat", "lon", "height") if case[key]]
    if case["outcome"] == "placed":
        x, y, *z = outcome.points()[0]
        assert [y, x, *z] == pytest.approx(expected, abs=1e-11)
        assert read(text, STRICT=True)["REJECTED_COUNT"] == (case["verdict"] == "tolerated")
    else:
        check_refusal(outcome, case["outcome"])
    if case["outcome"] == "unknown CRS":
        (component,) = parse(text)[0].components
        assert [float(c.value) for c in component.values] == pytest.approx(expected, abs=1e-11)
        assert component.identifiers[0].text == case["crs"]


@pytest.mark.parametrize("case", cases("standard_examples.tsv"))
def test_standard_example(case):
    text = case["text"]
    registered = case["outcome"] == "needs register" or "needs a register" in case["note"]
    register = EXAMPLE_REGISTER if registered else None
    assert verdict(text)["iso_verdict"] == case["verdict"]
    assert verdict(text, REGISTER=register)["iso_verdict"] == case["verdict"]
    outcome = read(text, TARGET_CRS="EPSG:4326", REGISTER=register)
    if case["wgs84_lat"]:
        latitude, longitude = float(case["wgs84_lat"]), float(case["wgs84_lon"])
        if case["crs"] == "EPSG:22033":
            # No operation's area holds Luanda, so the table has pyproj's ballpark: no shift at all.
            shift = Transformer.from_pipeline("EPSG:1327")
            latitude, longitude = shift.transform(latitude, longitude)
            assert outcome.log.warned("outside the area of “Inverse of UTM zone 33S + Camacupa")
        # The table's datum operation may be another than QGIS's.
        assert metres_apart(*outcome.points()[0][:2], longitude, latitude) < 2.5
    else:
        check_refusal(outcome, case["outcome"])
    if case["outcome"] == "refused":
        return
    decoded = decode(text, register=register)
    assert decoded.numbers == pytest.approx([float(v) for v in case["values"].split()], abs=1e-9)
    assert decoded.epoch == (float(case["epoch"]) if case["epoch"] else None)
    assert decoded.time == (case["time"] or None)
    if not registered and ":" in case["crs"]:
        code = re.search(r"[A-Z]+:[\w+]+", case["crs"])[0]
        # A newer database may have one code for a compound CRS.
        assert decoded.crs == code or CRS(decoded.crs).equals(CRS(code))


@pytest.mark.parametrize("case", cases("standard_examples.tsv"))
def test_example_keeps_every_digit_in_its_own_notation(case):
    if case["verdict"] != "conforms":
        assert case["verdict"] in ("tolerated", "invalid")
        return
    before = parse(case["text"])[0]
    outcome = convert(case["text"], NOTATION=before.notation.value, REGISTER=EXAMPLE_REGISTER)
    (text,) = outcome.column("iso6709")
    if before.notation.value == "2022":
        assert text == case["text"]

    def digits(location):
        return [
            (
                c.epoch and c.epoch.text,
                *(value.text if hasattr(value, "text") else value[:3] for value in c.values),
            )
            for c in location.components
        ]

    assert digits(parse(text)[0]) == digits(before)


@pytest.mark.parametrize("case", cases("vn2000_pairs.tsv"))
def test_published_vn2000_pair_holds_both_ways(case):
    local, world = ((float(case[f"{d}_lon"]), float(case[f"{d}_lat"])) for d in ("vn2000", "wgs84"))
    tolerance = float(case["tolerance_m"])
    text = f"{local[1]:+013.9f}{local[0]:+014.9f}CRSVN-2000/"
    assert metres_apart(*read(text, TARGET_CRS="EPSG:4326").points()[0], *world) < tolerance
    text = written("EPSG:4326", f"Point({world[0]} {world[1]})", TARGET_CRS="EPSG:4756")
    assert metres_apart(float(text[11:23]), float(text[:11]), *local) < tolerance


def test_province_table_agrees_with_its_source_and_with_epsg(shared):
    from iso6709_tools.plugin.crs.vn2000 import provinces

    lines = (shared / "data" / "vn2000_provinces.tsv").read_text("utf-8").splitlines()[1:]
    source = [(r[0], float(r[2]), f"EPSG:{r[3]}") for r in (line.split("\t") for line in lines)]
    assert [(p.name, p.meridian, p.code) for p in provinces()] == source
    for _, meridian, code in source:
        assert CRS(code).coordinate_operation.params[1].value == pytest.approx(meridian)


@pytest.mark.parametrize("case", cases("peer_strings.tsv"))
def test_peer_string(case):
    outcome = read(case["text"])
    if outcome["REJECTED_COUNT"]:
        assert case["outcome"] == "placed or refused"
    else:
        # The peer's values have five decimals or more.
        expected = (float(case["lon"]), float(case["lat"]))
        assert outcome.points() == [pytest.approx(expected, abs=1e-5)]
