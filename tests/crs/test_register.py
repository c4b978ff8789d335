"""A user's register: its file, its use in strings, and its management."""

import json
import shutil
from pathlib import Path

import pytest
from pyproj import Transformer
from qgis.core import QgsProcessingException

from iso6709_tools.plugin.crs.model import Bounds
from iso6709_tools.plugin.host.settings import Settings
from iso6709_tools.plugin.notation.messages import Iso6709Error
from iso6709_tools.plugin.register import entries, management
from iso6709_tools.plugin.register.entries import Contents, Entry
from iso6709_tools.plugin.register.lookup import Register, open_register
from support import EXAMPLE_REGISTER, make_layer, metres_apart, read, run, write, written

pytestmark = pytest.mark.usefixtures("plugin")
WORDS = {"name": "n", "source": "s", "scope": "s", "area": "a", "bounds": Bounds(105, 20, 106, 21)}


def crs_entry(name, definition, /, **changes):
    definition = {"code": definition} if isinstance(definition, str) else definition
    return Entry(name, "crs", definition, **WORDS, datum_type="geodetic")._replace(**changes)


def shift_entry(name, source="EPSG:4756", target="EPSG:4326", **definition):
    given = {"version": "1", "accuracy": 1, "translation": [1, 2, 3], **definition}
    return Entry(
        name, "transformation", {"source_crs": source, "target_crs": target, **given}, **WORDS
    )


def register_file(folder, *items):
    entries.save(folder / "register.json", Contents("Test", "", items))
    return str(folder / "register.json")


def helmert(latitude, longitude, parameters):
    cart = "+proj=cart +ellps=WGS84"
    steps = f"+proj=pipeline +step {cart} +step +proj=helmert {parameters} +step +inv {cart}"
    return Transformer.from_pipeline(steps).transform(longitude, latitude)


def test_strings_are_written_with_a_registers_names_and_axis_order():
    options = {"NOTATION": "2022", "REGISTER": EXAMPLE_REGISTER, "RESOLUTION": 1}
    text = written("EPSG:5897", "Point(588000 2325000)", TARGET_NAME="myGR:HaNoi-XY", **options)
    assert text == "+2325000+588000CRS2d<myGR:HaNoi-XY>/"
    outcome = read(text, REGISTER=EXAMPLE_REGISTER)
    assert (outcome["OUTPUT"].crs().authid(), outcome.points()) == (
        "EPSG:5897",
        [(588000, 2325000)],
    )
    name = "myGR:Incheon+Korea2000_H_Lon_Lat_cmpnd_CRS"
    text = written("EPSG:4737", "PointZ(129 35 6)", TARGET_CRS=name, **options)
    assert text == f"+6+129.00000+35.00000CRS3d<{name}>/"


def test_a_time_axis_takes_the_time_field():
    rows = [("PointZ(-77 39 44)", "2010-05-25T09:31:25-07:00"), ("PointZ(-77 39 44)", None)]
    layer = make_layer("PointZ", "EPSG:6319", "field=t:string", rows)
    options = {
        "NOTATION": "2022",
        "TIME_FIELD": "t",
        "RESOLUTION": 1e5,
        "REGISTER": EXAMPLE_REGISTER,
    }
    outcome = run("addstrings", INPUT=layer, TARGET_NAME="myGR:GD3D_NAD83+T", **options)
    assert outcome.column("iso6709") == [
        "+39-077+44{2010-05-25T09:31:25-07:00}CRS4d<myGR:GD3D_NAD83+T>/"
    ]
    assert "needs TIME_FIELD" in outcome.column("iso_problem", "REJECTED")[0]


def test_the_register_in_the_options_is_the_default():
    text = "+2325000+588000CRS2d<myGR:HaNoi-XY>/"
    assert read(text)["IMPORTED_COUNT"] == 0
    Settings(register=EXAMPLE_REGISTER).save()
    assert read(text)["IMPORTED_COUNT"] == 1


def test_a_sites_transformation_is_used_both_ways_and_reaches_other_datums():
    seven = "+x=12.5 +y=-8.25 +z=4 +rx=0.1 +ry=-0.2 +rz=0.3 +s=1.5 +convention=position_vector"
    x, y = helmert(21, 105.8, seven)
    text, options = "+10000.00+20000.00CRS2d<myGR:Site>/", {"REGISTER": EXAMPLE_REGISTER}
    assert metres_apart(*read(text, TARGET_CRS="EPSG:4756", **options).points()[0], x, y) < 0.001
    y, x = Transformer.from_pipeline("EPSG:6960").transform(y, x)
    outcome = read(text, TARGET_CRS="EPSG:4326", **options)
    assert metres_apart(*outcome.points()[0], x, y) < 0.002
    assert not outcome.log.warnings
    assert (
        written("EPSG:4326", f"Point({x} {y})", NOTATION="2022", TARGET_NAME="myGR:Site", **options)
        == text
    )
    assert read(text, **options).log.warned("Set TARGET_CRS")


@pytest.mark.parametrize("convention", entries.CONVENTIONS)
def test_the_rotation_convention_counts(tmp_path, convention):
    entry = shift_entry("a:t", rotation=[1, 2, 3], scale=0, convention=convention)
    outcome = read(
        "+20.5+105.5CRSVN-2000/", TARGET_CRS="EPSG:4326", REGISTER=register_file(tmp_path, entry)
    )
    expected = helmert(20.5, 105.5, f"+x=1 +y=2 +z=3 +rx=1 +ry=2 +rz=3 +convention={convention}")
    assert metres_apart(*outcome.points()[0], *expected) < 0.001


def test_a_transformation_that_does_not_reverse_is_not_reversed(tmp_path):
    path = register_file(tmp_path, shift_entry("a:t", reversible=False))
    outcome = write("EPSG:4326", "Point(105.5 20.5)", TARGET_CRS="EPSG:4756", REGISTER=path)
    assert any("EPSG:6960" in line for line in outcome.log.infos)


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        (crs_entry("EPSG:4326", "EPSG:4756"), "built-in"),
        (crs_entry("vn-2000:Hà Nội", "EPSG:4756"), "built-in"),
        (crs_entry("a:b", "EPSG:4756", aliases=("WGS_84",)), "built-in"),
        (crs_entry("a:b", "EPSG:4756", aliases=("NAD83(2011)",)), "built-in"),
        (crs_entry("A:FIRST", "EPSG:4756"), "taken"),
        (crs_entry("no colon", "EPSG:4756"), "register:code"),
        (crs_entry("a:b", "a:b"), "itself"),
        (crs_entry("a:b", "a:none"), "unknown"),
        (crs_entry("a:b", {"code": "EPSG:4756", "axis_order": [1, 1]}), "axis_order"),
        (crs_entry("a:b", {"components": [{"code": "EPSG:4756"}] * 2}), "one CRS"),
        (crs_entry("a:b", "EPSG:4756", scope=""), "scope"),
        (crs_entry("a:b", "EPSG:4756", datum_type="vertical"), "is geodetic"),
        (crs_entry("a:b", "EPSG:4756", bounds=Bounds(100, 20, 106, 21)), "clause 7"),
        (shift_entry("a:t", target="EPSG:4230"), "beyond that of ED50"),
        (shift_entry("a:t", target="EPSG:3405"), "two different"),
        (shift_entry("a:t", rotation=[1, 2, 3], scale=1), "convention"),
    ],
)
def test_an_entry_that_breaks_a_rule_is_not_accepted(entry, cause):
    contents = management.add(Contents(), crs_entry("a:first", "EPSG:4756"))
    with pytest.raises(Iso6709Error, match=cause):
        management.add(contents, entry)


def test_two_transformations_cannot_join_the_same_datums():
    with pytest.raises(Iso6709Error, match="already joins"):
        management.add(management.add(Contents(), shift_entry("a:1")), shift_entry("a:2"))


@pytest.fixture
def family():
    contents = management.add(Contents(), crs_entry("a:base", "EPSG:4756"))
    parts = {"components": [{"code": "a:base"}, {"code": "EPSG:5727"}]}
    contents = management.add(contents, crs_entry("a:3d", parts))
    return management.add(contents, crs_entry("a:alias", "a:3d"))


def test_superseding_reaches_dependents_and_old_names_keep_their_meaning(family, tmp_path):
    contents = management.supersede(family, "a:base", crs_entry("a:new", "EPSG:4326"), "why")
    assert [(e.id, e.status, e.successor) for e in contents.entries] == [
        ("a:base", "superseded", "a:new"),
        ("a:3d", "superseded", "a:3d (2)"),
        ("a:alias", "superseded", "a:alias (2)"),
        ("a:new", "valid", ""),
        ("a:3d (2)", "valid", ""),
        ("a:alias (2)", "valid", ""),
    ]
    assert Register(contents).resolve("a:alias (2)").ground.code == "EPSG:4326"
    outcome = read(
        "+20.5+105.5+1CRS3d<a:alias>/", REGISTER=register_file(tmp_path, *contents.entries)
    )
    assert outcome["OUTPUT"].crs().authid() == "EPSG:4756"
    assert outcome.log.warned("a:alias is superseded by a:alias (2)")


def test_retiring_reaches_dependents_and_frees_no_name(family):
    contents = management.retire(family, "a:3d")
    assert [entry.status for entry in contents.entries] == ["valid", "retired", "retired"]
    assert Register(contents).resolve("a:3d").notes[0].code == "retired"
    with pytest.raises(Iso6709Error, match="never used again"):
        management.add(contents, crs_entry("a:3d", "EPSG:4756"))
    with pytest.raises(Iso6709Error, match="not a valid entry"):
        management.add(contents, crs_entry("a:later", "a:3d"))


def test_a_clarification_changes_words_only(family):
    base = family.entries[0]
    changed = management.clarify(family, base._replace(scope="better"), "typo").entries[0]
    assert (changed.scope, [e.action for e in changed.history]) == (
        "better",
        ["added", "clarified"],
    )
    with pytest.raises(Iso6709Error, match="Supersede it instead"):
        management.clarify(family, base._replace(definition={"code": "EPSG:4326"}))
    with pytest.raises(Iso6709Error, match=r"a:3d.*clause 7"):
        management.clarify(family, base._replace(bounds=Bounds(105, 20, 105.5, 21)))


EXAMPLE = Path(EXAMPLE_REGISTER).read_text("utf-8")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "cannot be read"),
        (EXAMPLE[:500], "line"),
        ("[" * 100_000, "cannot be read"),
        ('{"type": "FeatureCollection"}', "not a register"),
        (EXAMPLE.replace('"version": 1', '"version": 3'), "newer format 3"),
        (EXAMPLE.replace("axis_order", "axis_ordr"), "axis_ordr"),
        (EXAMPLE.replace('"scale": 1.5', '"scale": NaN'), "scale"),
        (EXAMPLE.replace('"scale": 1.5', '"scale": 1.5, "scale": 2'), "scale"),
        (EXAMPLE.replace("myGR:Site to", "EPSG:Site to"), "built-in"),
    ],
    ids=range(9),
)
def test_a_damaged_or_newer_file_is_an_error_and_is_never_overwritten(tmp_path, text, cause):
    path = tmp_path / "register.json"
    path.write_text(text, "utf-8")
    with pytest.raises(QgsProcessingException, match=cause):
        read("+21+105/", REGISTER=str(path))
    with pytest.raises(Iso6709Error, match=cause):
        management.edit(path, lambda contents: contents)
    assert path.read_text("utf-8") == text


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_by_notepad_opens(tmp_path, encoding):
    (tmp_path / "r.json").write_bytes(EXAMPLE.replace("\n", "\r\n").encode(encoding))
    assert open_register(str(tmp_path / "r.json")).entry("myGR:HaNoi-XY").area == "Hà Nội"


def test_an_edit_keeps_the_rest_and_is_seen_at_once(tmp_path):
    path = Path(shutil.copy(EXAMPLE_REGISTER, tmp_path))
    assert open_register(str(path)).entry("a:b") is None
    management.edit(path, lambda contents: management.add(contents, crs_entry("a:b", "EPSG:4756")))
    assert open_register(str(path)).entry("a:b")
    assert json.loads(path.read_bytes())["entries"][:-1] == json.loads(EXAMPLE)["entries"]
    assert list(tmp_path.iterdir()) == [path]


def test_publishing_checks_and_writes_one_page(tmp_path):
    report = tmp_path / "page.html"
    outcome = run("publishregister", REGISTER=EXAMPLE_REGISTER, REPORT=str(report))
    assert (outcome["ENTRY_COUNT"], outcome["PROBLEM_COUNT"]) == (11, 0)
    page = report.read_text("utf-8")
    assert "position vector" in page
    assert not any(mark in page for mark in ("src=", "href=", "<script", "@import"))
    faulty = crs_entry("a:b", "EPSG:4230", name="<script>", scope="")
    outcome = run("publishregister", REGISTER=register_file(tmp_path, faulty), REPORT=str(report))
    assert outcome["PROBLEM_COUNT"] == 2
    assert outcome.log.warned("clause 7")
    assert "&lt;script&gt;" in report.read_text("utf-8")
    assert "<script>" not in report.read_text("utf-8")
