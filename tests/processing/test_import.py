"""From files, fields and videos to layers."""

import datetime
import subprocess

import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsVectorLayer,
)

from support import Log, read, run, table_of

pytestmark = pytest.mark.usefixtures("plugin")


@pytest.fixture
def load(tmp_path):
    def load_text(text, name="input.csv", **parameters):
        (tmp_path / name).write_bytes(text.encode())
        return run("importfile", INPUT=str(tmp_path / name), **parameters)

    return load_text


def test_rows_mix_editions_and_crss_and_the_first_good_string_gives_the_layers(load):
    outcome = load(
        "name,at,n\nbad,+91+105/,1\na,+500000+0CRS2d<EPSG:32648>/,2\n"
        "b,+00+105CRSWGS_84/,3\nc,0°N 105°E,4\n"
    )
    assert outcome["OUTPUT"].crs().authid() == "EPSG:32648"
    assert outcome.points() == [pytest.approx((500000, 0))] * 3
    assert outcome.column("n") == [2, 3, 4]
    problem = "The latitude is beyond the pole. (character 1)"
    assert outcome.rows("REJECTED") == [
        {"name": "bad", "at": "+91+105/", "n": "1", "iso_row": 2, "iso_problem": problem}
    ]


def test_the_log_has_counts_and_first_causes_without_the_rejected_output(load):
    outcome = load("p\n" + "+21+105\n" * 3 + "+21+105CRSx/\n" * 8, REJECTED=None)
    assert (outcome["IMPORTED_COUNT"], outcome["REJECTED_COUNT"]) == (3, 8)
    assert outcome.log.warned("closing /") == ["The closing / is missing. (points: 3)"]
    assert outcome.log.warned("Rejected rows: 8")
    assert [line[:6] for line in outcome.log.warned("is unknown")] == [
        f"Row {n}:" for n in range(5, 10)
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("p\n+21+105CRSx/\n", "No string could be imported. Row 2: The CRS “x” is unknown"),
        ("name,age\nAn,3\n", "No coordinates"),
        ("position\n#NAME?\n", "Format the column as Text"),
        ("", "no rows"),
    ],
)
def test_a_file_with_no_readable_string_says_why(load, text, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        load(text)


def test_a_cell_that_a_spreadsheet_spoiled_is_explained(load):
    outcome = load("n,p\na,=+21+105/\nb,126.8827\nc,#NAME?\nd,\n")
    first, second, third = outcome.column("iso_problem", "REJECTED")
    assert "Format the column as Text" in first
    assert "Format the column as Text" in second
    assert "no text" in third


def test_a_footer_sets_no_type_and_keeps_its_words(load):
    outcome = load("depth,p\n1.5,+21+105/\n2.5,+22+106/\nin all,2 points\n")
    assert outcome.column("depth") == [1.5, 2.5]
    assert outcome.column("depth", "REJECTED") == ["in all"]


def test_several_columns_and_sequences(load):
    outcome = load("a,b\n+01+001/+02+002/,+03+003/\n,+04+004/\n+05+005/,+06+999/\n", COLUMNS="a,2")
    assert outcome.points() == [(n, n) for n in (1, 2, 3, 4, 5)]
    assert outcome.column("iso_column") == ["a", "a", "b", "b", "a"]
    (rejected,) = outcome.rows("REJECTED")
    assert (rejected["iso_column"], rejected["iso_row"]) == ("b", 4)


def test_a_sequence_with_one_bad_point_is_rejected_whole():
    outcome = read("+21+105/+01+015/", "+21+106/", TARGET_CRS="EPSG:32648")
    assert (outcome["IMPORTED_COUNT"], outcome.column("iso_row", "REJECTED")) == (1, [1])


def test_details():
    timed = "+21.50+105.50@2020.5CRS2d<EPSG:4326>{2016-02-05T09:31:25-07:00}CRS1d<ISO:8601-1 2019>/"
    japanese = "+21+105CRS2d<EPSG:4326>{H21.03.15}CRS1d<JIS:JISX0301 2002>/"
    first, second, third = read(timed, japanese, "+210000+1050000CRSVN-2000", DETAILS=True).rows()
    assert first["iso_resolution"] == pytest.approx(1113.2, abs=0.1)
    assert (first["iso_crs"], first["iso_epoch"], first["iso_note"]) == ("EPSG:4326", 2020.5, None)
    assert first["iso_time"] == "2016-02-05T09:31:25-07:00"
    assert first["iso_datetime"] == datetime.datetime(
        2016, 2, 5, 16, 31, 25, tzinfo=datetime.timezone.utc
    )
    assert (second["iso_time"], second["iso_datetime"]) == ("H21.03.15", None)
    assert (third["iso_crs"], third["iso_note"]) == ("EPSG:4756", "The closing / is missing.")
    assert third["iso_resolution"] == pytest.approx(30.9, abs=0.1)


@pytest.mark.parametrize("default", ["EPSG:4756", "EPSG:5899"])
def test_only_a_string_that_names_no_crs_gets_the_default(default):
    outcome = read(
        "+15+108/", "+15+108CRSWGS_84/", "+15+108CRSx/", DEFAULT_CRS=default, DETAILS=True
    )
    assert outcome.column("iso_crs") == ["EPSG:4756", "EPSG:4326"]
    assert outcome.log.warned("VN-2000 (EPSG:4756) is assumed. (points: 1)")


@pytest.mark.parametrize("name", ["DEFAULT_CRS", "TARGET_CRS"])
def test_a_mistyped_crs_parameter_is_an_error(name):
    with pytest.raises(QgsProcessingException, match="EPSG:99999"):
        read("+21+105/", **{name: "EPSG:99999"})


def test_names_like_ours_and_fid_survive_a_geopackage(load, tmp_path):
    path = str(tmp_path / "out.gpkg")
    outcome = load(
        "FID,iso_crs,day,p\nx,a,2024-01-02,+01+001/\nx,b,,+02+002/\n", DETAILS=True, OUTPUT=path
    )
    outcome["OUTPUT"] = QgsVectorLayer(path)
    assert [(r["FID_2"], r["iso_crs_2"], r["iso_crs"], r["day"]) for r in outcome.rows()] == [
        ("x", "a", "EPSG:4326", datetime.date(2024, 1, 2)),
        ("x", "b", "EPSG:4326", None),
    ]
    assert outcome.log.warned("“FID” is renamed “FID_2”")


def test_writing_over_the_input_is_refused(load, tmp_path):
    for output in ("OUTPUT", "REJECTED"):
        with pytest.raises(QgsProcessingException, match="is the input"):
            load("+21+105/\n", **{output: str(tmp_path / "input.csv")})
    assert (tmp_path / "input.csv").read_text() == "+21+105/\n"


def test_the_jma_bulletin(shared):
    outcome = run("importfile", INPUT=str(shared / "data" / "jma_earthquake.xml"))
    assert outcome.points() == [(141.6, 37.5, -50000)]
    assert outcome.column("datum") == ["日本測地系"]


def test_annex_f_and_g_conform_in_strict_mode(load):
    outcome = load(
        '<Features xmlns:g="g" xmlns:gml="m"><member><Gate gml:id="g1"><name>A</name><at>'
        '<g:GPL_CoordinateTuple><g:tuple srsName="urn:ogc:def:crs:EPSG:6.6:4326">\n35.89 139,94'
        "</g:tuple></g:GPL_CoordinateTuple></at></Gate></member></Features>",
        "input.xml",
        STRICT=True,
    )
    assert (outcome.points(), outcome.column("name")) == ([(139.94, 35.89)], ["A"])
    assert not outcome.log.warnings
    assert load(
        "<point>\n+50.42-022.59-543.43CRSWGS84/\n</point>", "g.xml", STRICT=True
    ).points() == [(-22.59, 50.42, -543.43)]


def test_videos(tmp_path):
    (tmp_path / "sub").mkdir()
    for name, tags in (("sub/a.mov", ["location=+21.0285+105.8542/"]), ("b.mp4", [])):
        tags = [
            w for tag in (*tags, "creation_time=2024-05-06T07:08:09Z") for w in ("-metadata", tag)
        ]
        source = ["-f", "lavfi", "-i", "color=s=16x16:d=0.1"]
        subprocess.run(["ffmpeg", "-v", "error", *source, *tags, tmp_path / name], check=True)
    outcome = run("importvideos", FOLDER=str(tmp_path), RECURSIVE=True)
    assert outcome.points() == [(105.8542, 21.0285)]
    (row,) = outcome.rows()
    assert row["path"] == str(tmp_path / "sub" / "a.mov")
    assert row["recorded"] == datetime.datetime(2024, 5, 6, 7, 8, 9, tzinfo=datetime.timezone.utc)
    assert outcome.column("iso_problem", "REJECTED") == ["The video does not record its place."]
    assert run("importvideos", FOLDER=str(tmp_path))["IMPORTED_COUNT"] == 0


def test_selected_features_only():
    layer = QgsProject.instance().addMapLayer(table_of("+01+001/", "+02+002/", None))
    layer.selectByIds([2, 3])
    source = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    outcome = run("fieldtopoints", INPUT=source, FIELD="text")
    assert (outcome.points(), outcome["REJECTED_COUNT"]) == ([(2, 2)], 1)
    QgsProject.instance().removeMapLayer(layer)


def test_progress_rises_and_cancelling_stops_the_run(load):
    log, seen = Log(), []
    log.progressChanged.connect(seen.append)
    text = "p\n" + "+21.0285+105.8542CRSWGS_84/\n" * 20_000
    load(text, log=log)
    assert seen == sorted(seen)
    assert len(seen) > 5
    log, seen = Log(), []
    log.progressChanged.connect(lambda done: (seen.append(done), done > 30 and log.cancel()))
    assert "IMPORTED_COUNT" not in load(text, log=log)
    assert seen[-1] < 60


def test_in_a_model(tmp_path):
    from qgis import processing

    (tmp_path / "in.txt").write_text("+2130+10530/\n")
    source = QgsProcessingModelChildParameterSource
    model = QgsProcessingModelAlgorithm("m")
    for name, values in (
        ("importfile", {"INPUT": source.fromStaticValue(str(tmp_path / "in.txt"))}),
        (
            "addstrings",
            {
                "INPUT": source.fromChildOutput("importfile", "OUTPUT"),
                "NOTATION": source.fromStaticValue("2022"),
                "RESOLUTION": source.fromStaticValue(1e4),
            },
        ),
    ):
        child = QgsProcessingModelChildAlgorithm(f"iso6709:{name}")
        child.setChildId(name)
        for key, value in values.items():
            child.addParameterSources(key, [value])
        model.addChildAlgorithm(child)
    output = QgsProcessingModelOutput("out")
    output.setChildOutputName("OUTPUT")
    model.childAlgorithm("addstrings").setModelOutputs({"out": output})
    model.updateDestinationParameters()
    name = model.destinationParameterDefinitions()[0].name()
    (feature,) = processing.run(model, {name: "memory:"})[name].getFeatures()
    assert feature["iso6709"] == "+21.5+105.5CRS2d<EPSG:4326>/"
