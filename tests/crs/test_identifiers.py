"""What identifiers mean, and what they must never do."""

import http.server
import threading

import pytest
from pyproj import CRS, Transformer
from qgis.core import QgsCoordinateReferenceSystem

from iso6709_tools.plugin.crs.identifiers import Hint, isogr_codes
from iso6709_tools.plugin.notation.messages import Iso6709Error
from iso6709_tools.plugin.reading.reader import Reader
from iso6709_tools.plugin.register.lookup import Register
from support import metres_apart, read, write, written

pytestmark = pytest.mark.usefixtures("plugin")
FREE = Hint(free_text=True)
OGC = "http://www.opengis.net/def/crs"


@pytest.mark.parametrize(
    ("identifier", "code"),
    [
        ("epsg4326", "EPSG:4326"),
        ("EPSG::4756", "EPSG:4756"),
        ("esri:102100", "ESRI:102100"),
        ("wgs 84", "EPSG:4326"),
        ("VN2000", "EPSG:4756"),
        ("CRS:84", "OGC:CRS84"),
        ("urn:ogc:def:crs:OGC:1.3:CRS84", "OGC:CRS84"),
        ("urn:x-ogc:def:crs:EPSG:4326", "EPSG:4326"),
        ("urn:ogc:def:crs,crs:EPSG::4756,crs:EPSG::5727", "EPSG:4756+5727"),
        (f"{OGC}-compound?1={OGC}/EPSG/0/4756&2={OGC}/EPSG/0/5727", "EPSG:4756+5727"),
        ("EPSG:4326+EPSG:5773", "EPSG:4326+5773"),
        ("https://epsg.org/crs_5345/index.html", "EPSG:5345"),
        ("https://epsg.io/32648.wkt", "EPSG:32648"),
        ("http://registre.ign.fr/ign/IGNF/crs/IGNF/RGF93/", "IGNF:RGF93"),
        ("http://geodetic.isotc211.org/register/geodetic/items/204/", "EPSG:8544"),
        ("ISOGR:256", "EPSG:5703"),
        ("EPSG:26591", "EPSG:26591"),  # deprecated, and not swapped for its successor
        (CRS(5899).to_wkt(), "EPSG:5899"),
    ],
)
def test_identifier(identifier, code):
    assert Register().resolve(identifier).code == code


@pytest.mark.parametrize(
    ("text", "hint", "code"),
    [
        ("vn-2000/utm zone 48n", FREE, "EPSG:3405"),
        ("ITRF2014", FREE, "EPSG:9000"),
        ("ITRF2014", Hint(True, 3), "EPSG:7912"),
        ("ITRF2014", Hint(True, 3, False), "EPSG:7789"),
        ("our grid (EPSG 5899)", FREE, "EPSG:5899"),
        ("EPSG:5899 with EPSG:5727", FREE, "EPSG:5899+5727"),
    ],
)
def test_free_text(text, hint, code):
    assert Register().resolve(text, hint).code == code


@pytest.mark.parametrize(
    ("identifier", "hint", "cause"),
    [
        ("VN-2000 / UTM zone 48N", Hint(), "unknown-crs"),
        ("EPSG:999999", FREE, "unknown-crs"),
        ("USER:100000", FREE, "unknown-crs"),
        ("EPSG:4326" + " ." * 500, FREE, "unknown-crs"),
        ("ISOGR:770", FREE, "unknown-crs"),
        ("https://epsg.io.example/4326", FREE, "unknown-crs"),
        ("+proj=longlat +datum=WGS84", FREE, "unknown-crs"),
        ("EPSG:4326+4756", FREE, "not-compound"),
        ("EPSG:4326 or EPSG:4756", FREE, "ambiguous-crs"),
        ("NAD27/EPSG:4326", FREE, "ambiguous-crs"),
        ('GEOGCRS["a"]', FREE, "bad-wkt"),
        (CRS(4326).to_wkt() + ",x[1]", FREE, "bad-wkt"),
        ("GEOGCRS[" * 5000, FREE, "deep-wkt"),
        (CRS(3857).to_wkt("WKT1_GDAL"), FREE, "unsafe-wkt"),
        (CRS("+proj=longlat +ellps=GRS80 +nadgrids=a.gsb").to_wkt(), FREE, "unsafe-wkt"),
        (CRS("+proj=longlat +ellps=GRS80 +over").to_wkt(), FREE, "unsafe-wkt"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_refused_identifier(identifier, hint, cause):
    with pytest.raises(Iso6709Error) as caught:
        Register().resolve(identifier, hint)
    assert caught.value.code == cause


def test_every_isogr_number_resolves_or_needs_a_newer_qgis(shared):
    rows = [line.split() for line in (shared / "data" / "isogr_epsg.tsv").read_text().splitlines()]
    assert len(isogr_codes()) == len(rows[1:]) == 326
    newer = 0
    for number, code in rows[1:]:
        try:
            assert Register().resolve(f"ISOGR:{number}").code == f"EPSG:{code}"
        except Iso6709Error as error:
            assert error.code == "newer-crs"
            newer += 1
    assert newer <= 13


def test_identifiers_are_never_fetched_or_opened(tmp_path, monkeypatch):
    requests = []

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    monkeypatch.chdir(tmp_path)
    (tmp_path / "crs.wkt").write_text(CRS(4326).to_wkt())
    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        names = [f"http://127.0.0.1:{server.server_port}/crs", tmp_path / "crs.wkt", "crs.wkt"]
        outcome = read(*(f"+21+105CRS2d<{name}>/" for name in names))
        server.shutdown()
    assert (outcome["REJECTED_COUNT"], requests) == (3, [])


def test_wkt_counts_for_what_it_says_and_not_for_the_code_that_it_claims():
    wkt = CRS(32648).to_wkt().replace('origin",105', 'origin",108')
    assert 'ID["EPSG",32648]' in wkt
    (point,) = read(f"+500000+0CRS2d<{wkt}>/", TARGET_CRS="EPSG:4326").points()
    assert point == pytest.approx((108, 0))


def test_wkt_in_radians():
    wkt = CRS(4326).to_wkt().replace('"degree",0.0174532925199433', '"radian",1')
    (point,) = read(f"+0.5+1CRS2d<{wkt}>/", TARGET_CRS="EPSG:4326").points()
    assert point == pytest.approx((57.29577951, 28.64788976))


@pytest.mark.parametrize(
    "definition",
    [
        "+proj=tmerc +lon_0=104.2 +k=1 +x_0=1000 +datum=WGS84",
        "+proj=tmerc +lon_0=104.2 +ellps=krass +towgs84=-17.51,-108.32,-62.39 +units=ft",
    ],
)
def test_a_crs_with_no_code_is_written_as_wkt_and_reads_back(definition):
    crs = QgsCoordinateReferenceSystem.fromProj(definition)
    text = written(crs, "Point(20000 2300000)", NOTATION="2022")
    assert text.startswith("+20000.00+2300000.00CRS2d<")
    assert "USER:" not in text
    expected = Transformer.from_crs(definition, 4326, always_xy=True).transform(20000, 2300000)
    (point,) = read(text, TARGET_CRS="EPSG:4326", STRICT=True).points()
    assert metres_apart(*point, *expected) < 0.001


def test_2008_names_the_base_of_a_custom_grid_or_offers_a_way_out():
    on_wgs84 = QgsCoordinateReferenceSystem.fromProj("+proj=tmerc +lon_0=104.2 +datum=WGS84")
    assert written(on_wgs84, "Point(0 0)", RESOLUTION=1000) == "+00.00+104.20CRSWGS_84/"
    unnamed = QgsCoordinateReferenceSystem.fromProj("+proj=tmerc +ellps=krass +towgs84=1,2,3")
    for crs in (unnamed, "EPSG:4807"):
        with pytest.raises(Exception, match="Choose the 2022 notation, or WGS 84"):
            write(crs, "Point(0 0)")


def test_a_run_has_a_limit_of_distinct_crss():
    reader = Reader(Register(), crs_limit=2)
    for code in (4326, 4756):
        reader.read(f"+21+105CRSEPSG:{code}/")
    with pytest.raises(Iso6709Error, match="at most 2 CRSs"):
        reader.read("+21+105CRSEPSG:4147/")
    assert reader.read("+21.5+105CRSEPSG:4326/")[0].crs.code == "EPSG:4326"
