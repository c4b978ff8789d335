"""A register's site grids, vertical offsets and regional transformations, applied to points."""

import json
import math
import subprocess
import sys
from pathlib import Path

import pytest
from pyproj import CRS, Transformer

from iso6709_tools.api import decode
from iso6709_tools.plugin.crs.model import Bounds
from iso6709_tools.plugin.notation.messages import Iso6709Error
from iso6709_tools.plugin.register import entries, locking, management
from iso6709_tools.plugin.register.entries import Contents, Entry
from iso6709_tools.plugin.register.lookup import Register
from support import EXAMPLE_REGISTER, ROOT, convert, metres_apart, read, run, written

pytestmark = pytest.mark.usefixtures("plugin")
HA_NOI, SAI_GON = Bounds(105, 20, 106.5, 22), Bounds(106, 10, 107, 11.5)
WORDS = {"name": "n", "source": "s", "scope": "s", "area": "a"}
METRE = 'LENGTHUNIT["metre",1]'
EAST_NORTH = 'AXIS["easting (E)",east],AXIS["northing (N)",north]'
SIMILARITY = {"easting": 585000, "northing": 2325000, "bearing": 30, "scale_factor": 0.9999}


def site(axes=EAST_NORTH, unit=METRE, name="us:Site"):
    wkt = f'ENGCRS["Site",EDATUM["Peg 1"],CS[Cartesian,2],{axes},{unit}]'
    return Entry(name, "crs", {"wkt": wkt}, **WORDS, bounds=HA_NOI, datum_type="engineering")


def bench_mark(name="us:BM"):
    wkt = f'VERTCRS["{name} height",VDATUM["{name}"],CS[vertical,1],AXIS["(H)",up],{METRE}]'
    return Entry(name, "crs", {"wkt": wkt}, **WORDS, bounds=HA_NOI, datum_type="vertical")


def tie(name, source, target, bounds=HA_NOI, **parameters):
    ends = {"source_crs": source, "target_crs": target, "version": "1", "accuracy": 0.01}
    return Entry(name, "transformation", {**ends, **parameters}, **WORDS, bounds=bounds)


def similarity(name="us:Tie", source="us:Site", target="EPSG:5897", **changes):
    return tie(name, source, target, method="similarity", **{**SIMILARITY, **changes})


def offset(source, target, metres, name="us:Offset", **more):
    return tie(name, source, target, method="vertical_offset", offset=metres, **more)


def added(*items):
    contents = Contents()
    for entry in items:
        contents = management.add(contents, entry)
    return contents


@pytest.fixture
def register(tmp_path):
    def save(*items, contents=None):
        entries.save(tmp_path / "register.json", contents or added(*items))
        return {"REGISTER": str(tmp_path / "register.json")}

    return save


def on_grid(east, north):
    """By PROJ's plane Helmert, which is EPSG's method 9621."""
    pipeline = f"+proj=helmert +x=585000 +y=2325000 +s=0.9999 +theta={30 * 3600}"
    return Transformer.from_pipeline(pipeline).transform(east, north)


def test_a_site_grid_is_read_into_the_grid_that_it_is_tied_to(register):
    outcome = read(
        "+0+100CRS2d<us:Site>/", "+250-40CRS2d<us:Site>/", **register(site(), similarity())
    )
    assert outcome["OUTPUT"].crs().authid() == "EPSG:5897"
    # 100 m along the site's north is 99.99 m on a bearing of 30°.
    first = (585000 + 99.99 / 2, 2325000 + 99.99 * math.sqrt(3) / 2)
    assert outcome.points()[0] == pytest.approx(first, abs=1e-6)
    assert outcome.points()[1] == pytest.approx(on_grid(250, -40), abs=1e-6)
    assert not outcome.log.warnings
    assert any("(us:Tie); accuracy 0.01 m" in line for line in outcome.log.infos)


def test_a_site_grid_reaches_wgs_84_and_is_written_from_it(register):
    options = register(site(), similarity())
    place = Transformer.from_crs(5897, 4756).transform(*on_grid(250, -40))
    y, x = Transformer.from_pipeline("EPSG:6960").transform(*place)
    text = "+250.00-40.00CRS2d<us:Site>/"
    assert metres_apart(*read(text, TARGET_CRS="EPSG:4326", **options).points()[0], x, y) < 0.001
    point = f"Point({x} {y})"
    assert written("EPSG:4326", point, NOTATION="2022", TARGET_NAME="us:Site", **options) == text
    (angles,) = convert(text, NOTATION="2008", **options).column("iso6709")
    assert decode(angles).numbers == pytest.approx(place, abs=1e-7)


@pytest.mark.parametrize(
    ("axes", "unit", "text"),
    [
        ('AXIS["(X)",north],AXIS["(Y)",east]', METRE, "-30.48+304.80"),
        ('AXIS["(X)",south],AXIS["(Y)",west]', METRE, "+30.48-304.80"),
        (EAST_NORTH, 'LENGTHUNIT["foot",0.3048]', "+1000.00-100.00"),
    ],
)
def test_a_site_grid_keeps_its_own_axes_and_unit(register, axes, unit, text):
    options, expected = register(site(axes, unit), similarity()), on_grid(304.8, -30.48)
    text += "CRS2d<us:Site>/"
    assert read(text, **options).points()[0] == pytest.approx(expected, abs=1e-6)
    point = "Point({} {})".format(*expected)
    found = written("EPSG:5897", point, NOTATION="2022", TARGET_NAME="us:Site", **options)
    assert found == text


def test_a_superseded_similarity_gives_way_and_a_retired_site_keeps_its_place(register):
    contents = added(site(), similarity(easting=1))
    contents = management.supersede(contents, "us:Tie", similarity("us:Tie (2)"))
    for state in (contents, management.retire(contents, "us:Site")):
        outcome = read("+0+0CRS2d<us:Site>/", **register(contents=state))
        assert outcome.points() == [(585000, 2325000)]
    assert outcome.log.warned("us:Site is retired")
    untied = register(contents=management.retire(contents, "us:Tie (2)"))
    assert read("+0+0CRS2d<us:Site>/", **untied)["REJECTED_COUNT"] == 1


def test_a_vertical_offset_is_applied_when_reading_and_writing(register):
    options = register(site(), similarity(), bench_mark(), offset("us:BM", "EPSG:5727", 4.25))
    text = "+0.00+0.00CRS2d<us:Site>+10.00CRS1d<us:BM>/"
    outcome = read(text, TARGET_CRS="EPSG:5897+5727", **options)
    assert outcome.points() == [pytest.approx((585000, 2325000, 14.25))]
    assert not outcome.log.warned("unchanged")
    found = written(
        "EPSG:5897",
        "PointZ(585000 2325000 14.25)",
        VERTICAL_CRS="EPSG:5727",
        TARGET_NAME="us:Site+us:BM",
        NOTATION="2022",
        **options,
    )
    assert found == text


def test_vertical_offsets_lead_on_to_the_geoid_and_back(register):
    ties = (offset("us:BM", "EPSG:5727", 4.25), offset("EPSG:5773", "EPSG:5727", -0.9, "us:Geoid"))
    options = register(bench_mark(), *ties)
    height = Transformer.from_crs("EPSG:4326+5773", 4979).transform(21, 105.8, 15.15)[2]
    outcome = read("+21+105.8CRS2d<EPSG:4326>+10CRS1d<us:BM>/", TARGET_CRS="EPSG:4979", **options)
    assert outcome.points()[0][2] == pytest.approx(height)
    back = read(f"+21+105.8{height:+}CRSWGS_84/", TARGET_CRS="EPSG:4326+us:BM", **options)
    assert back.points()[0][2] == pytest.approx(10)


def test_an_offset_counts_along_the_targets_axis_and_need_not_reverse(register):
    options = register(offset("EPSG:5727", "EPSG:5715", 2, reversible=False))
    outcome = convert("+21+105.8-10CRSEPSG:4326+5727/", TARGET_CRS="EPSG:4326+5715", **options)
    assert "+12CRSEPSG:4326+5715/" in outcome.column("iso6709")[0]
    back = read("+21+105.8+12CRSEPSG:4326+5715/", TARGET_CRS="EPSG:4326+5727", **options)
    assert back.log.warned("the height is unchanged")


def test_regional_offsets_are_chosen_by_their_bounds(register):
    north = offset("EPSG:5727", "EPSG:5773", 0.5, "us:North")
    options = register(north, offset("EPSG:5727", "EPSG:5773", 1, "us:South", bounds=SAI_GON))
    texts = [f"{place}+10CRSEPSG:4326+5727/" for place in ("+10.8+106.7", "+21+105.8", "+12+109")]
    outcome = read(*texts, TARGET_CRS="EPSG:4326+5773", **options)
    assert [point[2] for point in outcome.points()] == [11, 10.5, 11]
    assert outcome.log.warned("so the nearest is used. (points: 1)")


def shift(name, bounds, x, source="EPSG:4756", target="EPSG:4326"):
    return tie(name, source, target, bounds, translation=[x, -39, -111])


def shifted(x, longitude, latitude):
    cart = "+proj=cart +ellps=WGS84"
    steps = f"+step {cart} +step +proj=helmert +x={x} +y=-39 +z=-111 +step +inv {cart}"
    return Transformer.from_pipeline(f"+proj=pipeline {steps}").transform(longitude, latitude)


REGIONS = (
    shift("us:North", HA_NOI, -190),
    shift("us:City", Bounds(105.7, 20.9, 105.9, 21.1), -195),
    shift("us:South", SAI_GON, -200),
)


def test_regional_transformations_are_chosen_by_their_bounds_both_ways(register):
    options = register(*REGIONS)
    # The last lies 10 m inside the city on VN-2000, and outside it on WGS 84.
    places = [(-200, 106.7, 10.8), (-190, 106.2, 21.5), (-195, 105.8, 21), (-195, 105.8999, 21)]
    texts = [f"{y:+.7f}{x:+.7f}CRSEPSG:4756/" for _, x, y in places]
    outcome = read(*texts, TARGET_CRS="EPSG:4326", **options)
    assert not outcome.log.warnings
    assert any("(us:City); accuracy 0.01 m. (points: 2)" in line for line in outcome.log.infos)
    for place, point, text in zip(places, outcome.points(), texts):
        assert metres_apart(*point, *shifted(*place)) < 0.001
        wkt = "Point({} {})".format(*point)
        assert written("EPSG:4326", wkt, TARGET_CRS="EPSG:4756", **options) == text


def test_a_grid_point_takes_its_regions_transformation(register):
    x, y = Transformer.from_crs(4756, 3405).transform(10.8, 106.7)
    outcome = read(f"{x:+}{y:+}CRS2d<EPSG:3405>/", TARGET_CRS="EPSG:4326", **register(*REGIONS))
    assert metres_apart(*outcome.points()[0], *shifted(-200, 106.7, 10.8)) < 0.001


def test_a_point_outside_every_region_takes_the_national_shift_with_a_warning(register):
    outcome = read("+16+108CRSVN-2000/", TARGET_CRS="EPSG:4326", **register(*REGIONS))
    y, x = Transformer.from_pipeline("EPSG:6960").transform(16, 108)
    assert metres_apart(*outcome.points()[0], x, y) < 0.001
    assert outcome.log.warned("so the default one is used")


@pytest.mark.parametrize(
    ("items", "version"),
    [
        ((site(), bench_mark(), REGIONS[0]), 1),
        (REGIONS[:2], 2),
        ((site(), similarity()), 2),
        ((offset("EPSG:5727", "EPSG:5773", 1),), 2),
    ],
)
def test_a_file_stays_of_version_1_until_it_uses_something_new(tmp_path, items, version):
    path = tmp_path / "register.json"
    for entry in (*items, site(name="us:Last")):
        management.edit(path, lambda contents, entry=entry: management.add(contents, entry))
    assert json.loads(path.read_bytes())["version"] == version
    assert len(entries.load(path).entries) == len(items) + 1


GRID = (
    'PROJCRS["Grid",BASEGEOGCRS["Base",DATUM["Own",ELLIPSOID["WGS 84",6378137,298.257223563]]],'
    'CONVERSION["TM",METHOD["Transverse Mercator"],PARAMETER["Latitude of natural origin",0],'
    'PARAMETER["Longitude of natural origin",105.8],PARAMETER["Scale factor at natural origin",1],'
    'PARAMETER["False easting",500],PARAMETER["False northing",0]],'
    f"CS[Cartesian,2],{EAST_NORTH},{METRE}]"
)


def defined(definition, datum_type="geodetic", **changes):
    entry = Entry("us:New", "crs", definition, **WORDS, bounds=HA_NOI, datum_type=datum_type)
    return entry._replace(**changes)


def grid(old, new):
    assert old in GRID
    return defined({"wkt": GRID.replace(old, new)})


@pytest.mark.parametrize(
    "wkt",
    [
        GRID,
        CRS(GRID).to_wkt("WKT1_GDAL"),
        CRS(GRID).to_wkt("WKT1_ESRI"),
        CRS(GRID).to_3d().to_wkt(),
        GRID.replace("Longitude of natural origin", "central_meridian"),
        CRS(5897).to_wkt(),
    ],
    ids=range(6),
)
def test_a_whole_definition_is_accepted(wkt):
    assert added(defined({"wkt": wkt})).entries[0].status == "valid"


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        (grid('"Own"', '" "'), "no name in DATUM"),
        (grid('"Own"', '"unknown"'), "no name in DATUM"),
        (grid('"WGS 84"', '""'), "no name in ELLIPSOID"),
        (grid('"TM"', '""'), "no name in CONVERSION"),
        (grid('"Grid"', '""'), "no name in CRS"),
        (grid("Transverse Mercator", "Invented"), "does not know the WKT's method “Invented”"),
        (grid('PARAMETER["False easting",500],', ""), "lacks the parameter “False easting”"),
        (grid("False easting", "Fals easting"), "“Fals easting” is no parameter"),
        (defined({"wkt": GRID}, scope=" \t"), "scope"),
        (defined({"wkt": GRID}, source="-"), "source"),
        (defined({"code": "EPSG:5703"}, "vertical"), "beyond that of NAVD88"),
        (defined({"code": "EPSG:4326+5703"}), "beyond that of NAVD88"),
        (offset("EPSG:5727", "EPSG:5703", 1), "beyond that of NAVD88"),
        (offset("EPSG:5714", "EPSG:5715", 1), "two different vertical datums"),
        (offset("EPSG:4979", "EPSG:5727", 1), "two different vertical datums"),
        (offset("EPSG:5727", "EPSG:5773", "1"), "offset"),
        (offset("EPSG:5727", "EPSG:5773", 1, version=" "), "version"),
        (tie("us:New", "EPSG:4756", "EPSG:4326", method="invented"), "“invented” is unknown"),
        (similarity("us:New"), "already ties this site grid"),
        (similarity("us:New", "EPSG:3405"), "starts from an engineering CRS"),
        (similarity("us:New", "us:BM"), "starts from an engineering CRS"),
        (similarity("us:New", "us:Other", "EPSG:4756"), "ends in a projected CRS"),
        (similarity("us:New", "us:Other", "us:Other"), "in terms of itself"),
        (similarity("us:New", "us:Other", scale_factor=12), "scale_factor"),
        (similarity("us:New", "us:Other", translation=[1, 2, 3]), "not part of the format"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_entry_that_breaks_a_rule_of_the_standard_is_refused(entry, cause):
    contents = added(site(), similarity(), site(name="us:Other"), bench_mark())
    with pytest.raises(Iso6709Error, match=cause):
        management.add(contents, entry)


@pytest.mark.parametrize(
    "code", ["EPSG:5727", "EPSG:4326+5727", "EPSG:32648+5727", "EPSG:4269+5703"]
)
def test_an_entry_without_bounds_gets_those_that_its_parts_share(code):
    entry = management.complete(Register(), defined({"code": code}, bounds=None))
    whole = CRS(code)
    areas = [Bounds(*part.area_of_use.bounds) for part in whole.sub_crs_list or [whole]]
    assert all(area.contains(entry.bounds) for area in areas)
    assert entry.bounds.north == min(area.north for area in areas)
    assert added(entry).entries


def test_the_manuals_example_is_true(tmp_path):
    manual = (ROOT / "docs" / "register.md").read_text("utf-8").partition("### An example")[2]
    path = tmp_path / "register.json"
    path.write_text(manual.partition("```json")[2].partition("```")[0], "utf-8")
    options = {"REGISTER": str(path)}
    assert run("publishregister", REPORT="TEMPORARY_OUTPUT", **options)["PROBLEM_COUNT"] == 0
    (point,) = read(manual.split("`")[1], TARGET_CRS="EPSG:5897+5727", **options).points()
    assert point == pytest.approx((585050, 2325000 + 50 * math.sqrt(3), 14.25), abs=1e-6)
    assert all(f"{value:.2f}" in manual for value in point)


def test_the_published_page_gives_each_method_and_its_parameters(register, tmp_path):
    options = register(site(), similarity(), bench_mark(), offset("us:BM", "EPSG:5727", 4.25))
    outcome = run("publishregister", REPORT=str(tmp_path / "page.html"), **options)
    page = (tmp_path / "page.html").read_text("utf-8")
    assert outcome["PROBLEM_COUNT"] == 0
    assert all(word in page for word in ("method 9621", "0.9999", "method 9616", "4.25"))


SAVER = """
import sys, pathlib, conftest
from iso6709_tools.plugin.register import entries, management
print(flush=True)
input()
for number in range(20):
    entry = entries.Entry(f"{sys.argv[2]}:{number}", "crs", {"code": "EPSG:4756"})
    management.edit(pathlib.Path(sys.argv[1]), lambda c: c._replace(entries=(*c.entries, entry)))
"""


def test_two_processes_that_save_at_once_lose_nothing(tmp_path):
    path = tmp_path / "register.json"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "cwd": ROOT / "tests"}
    savers = [subprocess.Popen([sys.executable, "-c", SAVER, path, n], **pipes) for n in "ab"]
    for saver in savers:
        saver.stdout.readline()
    for saver in savers:
        saver.stdin.write(b"\n")
        saver.stdin.flush()
    for saver in savers:
        saver.communicate(timeout=120)
    assert [saver.returncode for saver in savers] == [0, 0]
    assert len(entries.load(path).entries) == 40
    assert list(tmp_path.iterdir()) == [path]


def test_a_register_that_stays_locked_is_left_alone(tmp_path, monkeypatch):
    path = tmp_path / "register.json"
    monkeypatch.setattr(locking, "_PATIENCE_SECONDS", 0.02)
    with locking.locked(path), pytest.raises(Iso6709Error, match="Someone else is saving"):
        management.edit(path, lambda contents: contents)
    assert not path.exists()


def test_a_folder_that_cannot_hold_the_lock_is_an_error(tmp_path):
    with pytest.raises(Iso6709Error, match=r"register\.json"):
        management.edit(tmp_path / "none" / "register.json", lambda contents: contents)


@pytest.mark.parametrize("name", ["reg.JSON", "reg.Json"])
def test_the_case_of_a_registers_suffix_does_not_count(tmp_path, name):
    entries.save(tmp_path / name, entries.load(Path(EXAMPLE_REGISTER)))
    outcome = read("+2325000+588000CRS2d<myGR:HaNoi-XY>/", REGISTER=str(tmp_path / name))
    assert outcome["IMPORTED_COUNT"] == 1
