"""XML and JSON as people have them, from the file to the layer."""

import json

import pytest
from pyproj import Transformer
from qgis.core import QgsProcessingException

from iso6709_tools.plugin.files.json import parsing
from support import run

pytestmark = pytest.mark.usefixtures("plugin")

A, B = "+21.0285+105.8542/", "-33.8568+151.2153/"
HANOI, SYDNEY = (105.8542, 21.0285), (151.2153, -33.8568)
FIRST, SECOND = '"lat": 21.0285, "lon": 105.8542', '"lat": -33.8568, "lon": 151.2153'


@pytest.fixture
def load(tmp_path):
    def load(text, name="a.txt", **parameters):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return run("importfile", INPUT=str(tmp_path / name), **parameters)

    return load


@pytest.mark.parametrize(
    "text",
    [
        f'[{{"n": "a", "cod": "{A}"}}, {{"cod": "{B}", "n": "b"}}]',
        f'{{"n": "a", {FIRST}}}\n\n{{"n": "b", {SECOND}}}\n',
        f'{{\n"n": "a", {FIRST}}}\n{{\n"n": "b", {SECOND}}}',
        f'{{"centre": {{"lat": 1.2345, "lon": 2.3456}}, "data": {{"items": '
        f'[{{"n": "a", "at": {{{FIRST}}}}}, {{"n": "b", "at": {{{SECOND}}}}}]}}}}',
        f'{{"x": {{"n": "a", {FIRST}}}, "y": {{"n": "b", {SECOND}}}}}',
        f'{{"north": [{{"n": "a", {FIRST}}}], "south": [{{"n": "b", {SECOND}}}]}}',
        f'[{{"n": "a", "stops": [{{{FIRST}}}]}}, {{"stops": [{{{SECOND}}}], "n": "b"}}]',
        '[{"n": "a", "lonlat": [105.8542, 21.0285]}, {"n": "b", "lonlat": [151.2153, -33.8568]}]',
        '[{"n": "a", "at": {"type": "Point", "coordinates": [105.8542, 21.0285]}},'
        ' {"n": "b", "at": {"type": "Point", "coordinates": [151.2153, -33.8568]}}]',
        '[{"n": "a", "lat": "21.0285", "lng": "105.8542"},'
        ' {"n": "b", "lat": "-33.8568", "lng": "151.2153"}]',
        '[{"n": "a", "lat": 2.10285e1, "lon": 1.058542E+02}, {"n": "b", ' + SECOND + "}]",
        f'```json\n[{{"n": "a", {FIRST}}}, /* b */ {{"n": "b", {SECOND}}}]\n```',
        f'// exported\n{{"n": "a", {FIRST}}}\n// more\n{{"n": "b", {SECOND}}}',
        f'[["n", "at"], ["a", "{A}"], ["b", "{B}"]]',
        '<a><m n="a" lng="105.8542" lat="21.0285"/><m n="b" lng="151.2153" lat="-33.8568"/></a>',
        "<a><s><n>a</n><at><lon>105.8542</lon><lat>21.0285</lat></at></s>"
        "<s><n>b</n><at><lon>151.2153</lon><lat>-33.8568</lat></at></s></a>",
        '<a><s n="a"><lat value="21.0285"/><lon value="105.8542"/></s>'
        '<s n="b"><lat value="-33.8568"/><lon value="151.2153"/></s></a>',
        "<a><s><n>a</n><size>10.25, 20.75</size><gps>21.0285, 105.8542</gps></s>"
        "<s><n>b</n><size>11.25, 21.75</size><gps>-33.8568, 151.2153</gps></s></a>",
        f'<a><well n="a"><at>{A}</at></well><mill n="b"><at>{B}</at></mill></a>',
    ],
)
@pytest.mark.parametrize("window", [80, 1 << 18], ids=["streamed", "whole"])
def test_records_of_any_shape_give_their_points(load, monkeypatch, text, window):
    monkeypatch.setattr(parsing, "_WINDOW", window)
    outcome = load(text, "a.json")
    assert outcome.points() == [pytest.approx(HANOI), pytest.approx(SYDNEY)]
    assert outcome.column("n") == ["a", "b"]
    assert outcome["REJECTED_COUNT"] == 0


@pytest.mark.parametrize(
    "text",
    [f'["{A}", "{B}"]', f'{{"Hanoi": "{A}", "Sydney": "{B}"}}', f'{{"track": ["{A}", "{B}"]}}'],
)
def test_json_may_hold_strings_alone(load, text):
    assert load(text, "a.json").points() == [HANOI, SYDNEY]


def test_the_names_of_an_objects_records_are_a_field(load):
    text = json.dumps({"north": [{"at": A}, {"at": A}], "south": [{"at": B}]})
    assert load(text).column("key") == ["north", "north", "south"]


def test_json_values_keep_their_types(load):
    record = {"at": A, "code": "12", "n": 12, "ok": True, "none": None, "tags": ["a", "e\u0301"]}
    assert load(json.dumps([record])).rows() == [{**record, "ok": "true", "tags": "a, é"}]


def test_a_large_document_gives_every_record(load):
    items = [{"n": n, "at": A, "pad": "x" * 100} for n in range(6000)]
    text = json.dumps({"about": "y" * 600_000, "items": items}, indent=1)
    assert load(text).column("n") == list(range(6000))


def test_a_faulty_line_or_record_is_rejected_and_the_rest_are_read(load):
    outcome = load(f'{{"at": "{A}"}}\n{{"at": "+21\n{{"n": 1}}\nnull\n{{"at": "{B}"}}\n')
    assert outcome.points() == [HANOI, SYDNEY]
    assert outcome.column("iso_row", "REJECTED") == [2, 3, 4]
    assert "not well formed" in outcome.column("iso_problem", "REJECTED")[0]


def test_a_german_date_is_no_datum(load):
    outcome = load(f'[{{"Datum": 2024, {FIRST}}}, {{"Datum": "5. März 2024", {FIRST}}}]')
    assert outcome["OUTPUT"].crs().authid() == "EPSG:4326"
    assert not outcome.log.warned("datum")


def test_coordinates_that_were_not_read_are_named(load):
    outcome = load(f'{{"base": "{A}", "wells": [{{{FIRST}}}, {{{SECOND}}}]}}')
    assert len(outcome.points()) == 2
    assert outcome.log.warned("The coordinates in base were not")


GML = 'xmlns:g="http://www.opengis.net/gml/3.2"'


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f'[{{"at": "{A}"}},\n{{"at": "{B}"', "not well formed at line 2"),
        (f'[{{"at": "{A}"}}\n\n{{"at": "{B}"}}]', "not well formed at line 3"),
        ('{"a":' * 5000, "nested more than"),
        ('{"features": [{"type": "Feature", "geometry": null}]}', "GeoJSON"),
        ('{"type": "FeatureCollection", "features": []}', "GeoJSON"),
        ('{"type": "Point", "coordinates": [-58.3816, -34.6037]}', "GeoJSON"),
        ('{"type": "Feature", "geometry": null}\n' * 2, "GeoJSON"),
        ('{"geometryType": "esriGeometryPoint", "features": []}', "Esri JSON"),
        ("<kml><Point><coordinates>-58.3816,-34.6037</coordinates></Point></kml>", "KML"),
        ("<Placemark><Point><coordinates>-58.38,-34.60</coordinates></Point></Placemark>", "KML"),
        (f"<a {GML}><g:Point><g:pos>-34.6037 -58.3816</g:pos></g:Point></a>", "GML"),
        (
            "<a><gml:Envelope><gml:lowerCorner>-34.6 -58.3</gml:lowerCorner></gml:Envelope></a>",
            "GML",
        ),
        ('<gpx><wpt lat="21.0285" lon="105.8542"/></gpx>', "GPX"),
        ('<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"/>', "Save it as"),
    ],
    ids=lambda value: value[:30],
)
def test_a_refusal_names_its_cause(load, text, words):
    with pytest.raises(QgsProcessingException, match=words):
        load(text)


def test_strings_in_gml_are_read_and_its_envelopes_are_not(load):
    corner = "<g:Envelope><g:lowerCorner>-34.6037 -58.3816</g:lowerCorner></g:Envelope>"
    outcome = load(f"<a {GML}>{corner}<f>{corner}<iso>{A}</iso></f><f><iso>{B}</iso></f></a>")
    assert outcome.points() == [HANOI, SYDNEY]
    assert outcome.log.warned("GML geometry")


@pytest.mark.parametrize(
    "text",
    [
        f'<a><p datum="VN-2000">{A}</p></a>',
        f"<a><crs>urn:ogc:def:crs:EPSG::4756</crs><b><f><p>{A}</p></f><f/></b></a>",
        '<a><f id="1"><datum>VN2000</datum><tuple>21.0285 105.8542</tuple></f></a>',
        f'{{"points": [{{{FIRST}}}], "srid": 4756}}',
        f'[{{"geodeticDatum": "VN 2000", "at": "{A}", "Datum": "05.03.2024"}}]',
    ],
)
def test_a_stated_datum_is_applied(load, text):
    expected = Transformer.from_pipeline("EPSG:6960").transform(*HANOI[::-1])[::-1]
    assert load(text, TARGET_CRS="EPSG:4326").points() == [pytest.approx(expected, abs=1e-7)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f'<a><p datum="Old Harbour">{A}</p></a>', "Old Harbour"),
        (f'<a><p datum="WGS 84">{A}</p><p datum="VN-2000">{A}</p></a>', "WGS 84, VN-2000"),
    ],
)
def test_a_datum_that_is_not_applied_is_warned_of(load, text, words):
    outcome = load(text)
    assert set(outcome.points()) == {HANOI}
    assert outcome.log.warned(words)
