"""Descriptions, against the worked examples of ISO 19111:2003 Annex E."""

import html
import json
import re
import sys
import threading
from pathlib import Path

import pytest
from pyproj import CRS
from pyproj.crs import CoordinateOperation, Datum
from pyproj.database import get_database_metadata
from pyproj.exceptions import CRSError
from qgis.core import QgsProcessingException

from iso6709_tools.plugin.crs import records
from support import EXAMPLE_REGISTER, ROOT, read, run, written

pytestmark = pytest.mark.usefixtures("plugin")
RADIANS = re.sub(r',ID\["EPSG",4277\]', "", CRS(4277).to_wkt()).replace(
    '"degree",0.0174532925199433', '"radian",1'
)


def describe(name, **parameters):
    outcome = run(name, REPORT="TEMPORARY_OUTPUT", **parameters)
    page = Path(outcome["REPORT"]).read_text("utf-8").partition("<body>")[2]
    return outcome, " ".join(html.unescape(re.sub("<[^>]+>", " ", page)).split())


@pytest.mark.parametrize(
    ("identifier", "facts"),
    [
        pytest.param(
            "EPSG:26734",
            ["Identifier EPSG:26734", "NAD27 / Alaska zone 4", "Kind projected"],
            id="E.1",
        ),
        pytest.param(
            "NAD27/Alaska zone 4",
            [
                "North American Datum 1927",
                "Datum type geodetic",
                "Clarke 1866 Semi-major axis 6378206.4 m Shape ellipsoid",
                "Inverse flattening 294.9786982",
                "Greenwich Longitude from Greenwich 0 degree",
                "Dimension 2",
                "Northing; north; US survey foot",
                "Method Transverse Mercator",
                "Number of parameters 5",
                "Latitude of natural origin 54 degree",
                "Longitude of natural origin -150 degree",
                "Scale factor at natural origin 0.9999",
                "False easting 500000 US survey foot",
            ],
            id="E.2",
        ),
        pytest.param(
            "EPSG:4979",
            ["6378137 m", "298.257223563", "Dimension 3", "Ellipsoidal height; up; metre"],
            id="E.3",
        ),
        pytest.param(
            "EPSG:4978",
            ["Kind geocentric", "Kind Cartesian", "Geocentric Z; geocentricZ; metre"],
            id="E.4",
        ),
        pytest.param(
            f'COMPOUNDCRS["OSGB36 + ODN",{RADIANS},{CRS(5701).to_wkt()}]',
            [
                "Kind compound",
                "north; radian",
                "Ordnance Datum Newlyn",
                "Datum type vertical",
                "up; metre",
            ],
            id="E.5",
        ),
        pytest.param(
            "EPSG:4936+5730",
            [
                "Kind compound",
                "European Terrestrial Reference System 1989",
                "298.257222101",
                "Kind Cartesian",
                "European Vertical Reference Frame 2000",
                "Dimension 1",
            ],
            id="E.7",
        ),
    ],
)
def test_annex_e(identifier, facts):
    outcome, text = describe("describecrs", CRS=identifier)
    assert [fact for fact in facts if fact not in text] == []
    assert outcome["CONFORMS"]
    assert read(outcome["EXAMPLE"], STRICT=True)["IMPORTED_COUNT"] == 1


def test_annex_e6():
    _, text = describe("describeoperation", SOURCE_CRS="WGS_84", TARGET_CRS="EPSG:4230")
    section = re.search(r"\d+\. Inverse of ED50 to WGS 84 \(1\).*?Units \w+", text)[0]
    for fact in (
        "Kind transformation Source CRS WGS 84 Target CRS ED50 Version DMA-mean Accuracy 10",
        "Geocentric translations",
        "Number of parameters 3",
        "X-axis translation 87 metre Y-axis translation 98 metre Z-axis translation 121 metre",
        "Completeness Passed",
    ):
        assert fact in section


def test_the_operation_that_we_use_its_steps_and_missing_grids():
    outcome, text = describe("describeoperation", SOURCE_CRS="EPSG:9210", TARGET_CRS="EPSG:4326")
    assert outcome["OPERATION"].endswith("VN-2000 to WGS 84 (2) (EPSG:6960)")
    assert "Kind concatenated operation" in text
    assert "Step 1: Inverse of Vietnam TM-3 105-45" in text
    assert "-191.90441429 metre" in text
    _, text = describe("describeoperation", SOURCE_CRS="EPSG:4277", TARGET_CRS="EPSG:4258")
    assert "Missing grids uk_os_OSTN15" in text


def test_nothing_is_invented_and_the_tests_can_fail():
    wkt = CRS("+proj=tmerc +a=6378000 +rf=300").to_wkt()
    outcome, text = describe("describecrs", CRS=wkt)
    assert not outcome["CONFORMS"]
    assert "Scope not in PROJ's database" in text
    assert re.search("Completeness Failed: .*Datum: Name", text)
    _, text = describe("describeoperation", SOURCE_CRS="EPSG:4009", TARGET_CRS="EPSG:4326")
    assert re.search("Completeness Failed: .*Version", text)
    twice = wkt.replace("False northing", "False easting").replace(",8807]", ",8806]")
    assert "Maximum occurrence Failed" in describe("describecrs", CRS=twice)[1]


@pytest.mark.parametrize(
    ("identifier", "fact", "example"),
    [
        ("VN-2000:Khánh Hòa", "Khánh Hòa 108°15'", "CRS2d<EPSG:9217>/"),
        ("ISOGR:425", "EPSG:7789, ISOGR:425", "@2025.5CRS3d<EPSG:7789>/"),
        ("EPSG:5727", "Hon Dau 1992", "+0.00CRS1d<EPSG:5727>/"),
        ("EPSG:6715", "Christmas Island", "CRS2d<EPSG:6715>/"),
        ("EPSG:7405", "Identifier EPSG:5701", "+10.00CRS3d<EPSG:7405>/"),
        ("myGR:ITRF2008+Time", "Source citation ISO 6709", "}@2025.5CRS4d<myGR:ITRF2008+Time>/"),
        (
            "myGR:JGD2011(vertical)-OHt+Time",
            "Japanese Geodetic Datum",
            "}CRS2d<myGR:JGD2011(vertical)-OHt+Time>/",
        ),
    ],
)
def test_any_identifier_is_described(identifier, fact, example):
    outcome, text = describe("describecrs", CRS=identifier, REGISTER=EXAMPLE_REGISTER)
    assert fact in text
    assert outcome["EXAMPLE"].endswith(example)


def test_pyproj_runs_only_on_a_thread_that_python_started():
    thread = records._with_pyproj(lambda _: threading.current_thread())
    assert type(thread) is threading.Thread


def test_without_pyproj_the_main_jobs_work_and_descriptions_say_what_is_missing(monkeypatch):
    monkeypatch.setitem(sys.modules, "pyproj", None)
    text = written("EPSG:4326", "Point(108 15)", NOTATION="2022", TARGET_CRS="EPSG:9216")
    assert read(text, TARGET_CRS="EPSG:4326").points() == [pytest.approx((108, 15))]
    with pytest.raises(QgsProcessingException, match="package pyproj"):
        describe("describecrs", CRS="EPSG:4326")
    with pytest.raises(QgsProcessingException, match="package pyproj"):
        describe("describeoperation", SOURCE_CRS="EPSG:4326", TARGET_CRS="EPSG:4756")


def test_a_datum_a_conversion_and_a_coordinate_system_have_their_own_records():
    _, text = describe("describecrs", CRS="EPSG:5899")
    datum, projection = Datum.from_epsg(6756), CoordinateOperation.from_epsg(5895)
    sections = re.search("Datum Name(.*)Coordinate system(.*)Conversion(.*)Class A", text)
    assert f"Scope {datum.scope} Area Vietnam" in sections[1]
    assert sections[2].startswith(" Identifier EPSG:4400 ")
    assert f"Scope {projection.scope} Area {projection.area_of_use.name}" in sections[3]
    edition, date = (get_database_metadata(f"EPSG.{key}") for key in ("VERSION", "DATE"))
    assert f"Citation EPSG Geodetic Parameter Dataset (IOGP), {edition}, {date}" in text


def test_a_datum_is_found_by_its_name_in_a_definition_without_codes():
    _, text = describe("describecrs", CRS=RADIANS)
    assert f"Scope {Datum.from_epsg(6277).scope}" in text
    assert "Coordinate system Identifier no code" in text


@pytest.mark.parametrize(
    ("source", "target", "code"), [(4277, 4258, 7709), (4979, 9707, 10084), (9707, 4979, 10084)]
)
def test_a_grid_operation_has_its_code_version_and_method(source, target, code):
    record = CoordinateOperation.from_epsg(code)
    version = re.search(r'VERSION\["(.*?)"', record.to_wkt())[1]
    _, text = describe(
        "describeoperation", SOURCE_CRS=f"EPSG:{source}", TARGET_CRS=f"EPSG:{target}"
    )
    section = re.search(rf"{re.escape(record.name)} Identifier .*?Units \w+", text)[0]
    assert re.search(rf"Identifier \S*EPSG\S?:{code} ", section)
    assert f"Version {version} Accuracy {record.accuracy:g}" in section
    assert f"Formula See the method EPSG:{record.method_code}" in section
    assert "not in PROJ's database" not in section
    assert "Completeness Passed" in section


def test_completeness_fails_for_a_site_grid_whose_datum_is_not_known():
    outcome, text = describe("describecrs", CRS="EPSG:6715")
    try:
        datum = CRS(6715).datum.name
    except CRSError:  # an older database
        assert not outcome["CONFORMS"]
        assert "Completeness Failed: Datum: Name" in text
    else:
        assert outcome["CONFORMS"]
        assert f"Datum Name {datum}" in text


def section(text, start, end):
    return re.search(f"{start}(.*?){end}", text)[1]


@pytest.mark.parametrize("code", ["EPSG:4808", "EPSG:4008", "ESRI:104047", "IGNF:RGSPM06U21"])
def test_the_parts_of_deprecated_and_other_authorities_crss_are_found(code):
    _, text = describe("describecrs", CRS=code)
    datum = re.search(r"Datum Name .*? Identifier (\w+):(\S+) .*?Scope (.*?) Area", text)
    record = Datum.from_authority(datum[1], datum[2])
    assert record.name.removesuffix(" ensemble") in CRS(code).datum.name
    assert datum[3] == record.scope
    assert f"Name {CRS(code).name} Identifier {code}" in text
    assert "Identifier not in" not in text


def test_an_edited_definition_does_not_get_the_records_of_the_one_it_was_made_from():
    wkt = CRS(3405).to_wkt()
    _, text = describe("describecrs", CRS=wkt.replace('origin",105,', 'origin",105.5,'))
    assert "EPSG:3405" not in text.replace('ID["EPSG",3405]', "")
    assert "EPSG:16048" not in text
    assert "Identifier EPSG:6756" in text  # The datum is still the same.
    _, text = describe("describecrs", CRS=wkt.replace("6378137", "6378245"))
    assert "EPSG:6756" not in text
    assert "Identifier EPSG:16048" in text
    compound = f'COMPOUNDCRS["Ours",{wkt.replace("500000", "400000")},{CRS(5727).to_wkt()}]'
    assert "Identifier EPSG:3405" not in describe("describecrs", CRS=compound)[1]


def test_no_citation_is_made_up_for_an_unknown_authority():
    axes = 'AXIS["x",east],AXIS["y",north],LENGTHUNIT["metre",1]'
    wkt = f'ENGCRS["Yard",EDATUM["Gate"],CS[Cartesian,2],{axes},ID["Ours",1]]'
    _, text = describe("describecrs", CRS=wkt)
    assert "Identifier Ours:1" in text
    assert "Citation" not in text


@pytest.fixture
def office(tmp_path):
    """The example of docs/register.md, with two regional shifts and a second offset."""
    manual = (ROOT / "docs" / "register.md").read_text("utf-8")
    register = json.loads(re.findall(r"```json\n(.*?)```", manual, re.DOTALL)[-1])
    shift = {"source_crs": "EPSG:4756", "target_crs": "EPSG:4326", "accuracy": 0.1}
    offset = {"source_crs": "EPSG:5727", "target_crs": "EPSG:5773", "method": "vertical_offset"}
    for name, bounds, definition in (
        ("North", [103, 19, 107, 23], {**shift, "translation": [-192, -39, -111], "version": "1"}),
        ("City", [105, 20, 106, 22], {**shift, "translation": [-190, -40, -110]}),
        ("Geoid", [105, 20, 106, 22], {**offset, "offset": 0.89, "version": "1"}),
    ):
        entry = {"id": f"us:{name}", "name": name, "kind": "transformation", "bounds": bounds}
        register["entries"].append({**entry, "definition": definition})
    (tmp_path / "office.json").write_text(json.dumps(register))
    return {"REGISTER": str(tmp_path / "office.json")}


@pytest.mark.parametrize("identifier", ["us:Site", "us:Site+us:BM"])
def test_a_site_grid_is_described_with_its_own_datum_and_its_tie(office, identifier):
    outcome, text = describe("describecrs", CRS=identifier, **office)
    assert "Tied to VN-2000 / TM-3 zone 482 (EPSG:5897)" in text
    assert "Easting of the site's origin 585000" in text
    assert "Datum Name Peg 1" in text
    assert "Ellipsoid" not in text
    assert ("Offset in metres 4.25" in text) == ("BM" in identifier)
    assert outcome["CONFORMS"]
    placed = read(outcome["EXAMPLE"], STRICT=True, TARGET_CRS="EPSG:4756", **office)
    assert placed.points()[0][:2] == pytest.approx((105.8, 21))  # the middle of its area


def test_the_way_from_a_site_grid_lists_its_tie_and_each_region(office):
    outcome, text = describe(
        "describeoperation", SOURCE_CRS="us:Site", TARGET_CRS="WGS_84", **office
    )
    assert outcome["OPERATION"].startswith("Bridge site to VN-2000")
    regions = section(text, "whose area holds it", "us:Site to")
    assert re.search(r"City.*105° to 106°.*North.*103° to 107°.*outside them.*EPSG:6960", regions)
    assert "Completeness Failed: us:City: Version" in text
    assert "Source CRS VN-2000 / TM-3 zone 482 (EPSG:5897) Target CRS WGS 84" in text


@pytest.mark.parametrize(
    ("source", "target", "pattern"),
    [
        ("us:BM", "EPSG:5727", "gains 4.25 m"),
        ("EPSG:5727", "us:BM", "gains -4.25 m"),
        ("us:Site+us:BM", "EPSG:4979", "gains 4.25 m.*gains 0.89 m PROJ takes heights from EGM96"),
        ("EPSG:4979", "us:Site+us:BM", "to EGM96.*gains -0.89 m.*gains -4.25 m"),
        ("EPSG:5703", "EPSG:6360", "same datum"),
        ("EPSG:4756+5726", "EPSG:4979", "Heights .*Ha Tien.*unchanged"),
    ],
)
def test_the_way_of_heights_is_described(office, source, target, pattern):
    _, text = describe("describeoperation", SOURCE_CRS=source, TARGET_CRS=target, **office)
    assert re.search(pattern, text)
    assert "no place" not in text


def test_steps_that_proj_merges_are_listed_with_their_own_records():
    _, text = describe("describeoperation", SOURCE_CRS="EPSG:9707", TARGET_CRS="EPSG:9518")
    steps = section(text, "Step 1", "Class B")
    assert re.search("EPSG:10084 .*from its target to its source.*Step 2.*EPSG:385[89] ", steps)
    assert "not in PROJ's database" not in steps
