"""Outputs take their places together, beside what was there, and never over the source."""

import gc
import os
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)
from qgis.PyQt.QtCore import QEventLoop

from support import EXAMPLE_REGISTER, Log, Outcome, make_layer, read, run, table_of

pytestmark = pytest.mark.usefixtures("plugin")


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def counts(path):
    dataset = ogr.Open(str(path))
    return {layer.GetName(): sum(1 for _ in layer) for layer in dataset}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def link(make):
    def linked(folder):
        make(folder / "a.shp", folder / "b.shp")
        return str(folder / "a.shp"), str(folder / "b.shp")

    return linked


def behind_a_vrt(folder):
    source = f"<SrcDataSource>{folder}/a.shp</SrcDataSource>"
    text = f"<OGRVRTDataSource><OGRVRTLayer name='a'>{source}</OGRVRTLayer></OGRVRTDataSource>"
    (folder / "v.vrt").write_text(text)
    return str(folder / "v.vrt"), str(folder / "a.shp")


def behind_a_virtual_layer(folder):
    layer = QgsVectorLayer(f"?layer=ogr:{folder}/a.shp:a", "v", "virtual")
    return layer, str(folder / "a.shp")


@pytest.mark.parametrize(
    "names",
    [
        lambda folder: (str(folder / "a.dbf"), str(folder / "a.shp")),
        lambda folder: (str(folder / "a.shp"), str(folder / "a.dbf")),
        lambda folder: (str(folder / "a.shp"), str(folder / "a.SHP")),
        lambda folder: (f"{folder}|layername=a", str(folder / "a.shp")),
        lambda folder: (str(folder / "a.shp"), f"{folder}/../{folder.name}/a.shp"),
        link(os.link),
        link(os.symlink),
        behind_a_vrt,
        behind_a_virtual_layer,
    ],
    ids=range(9),
)
def test_the_source_is_known_under_any_name(tmp_path, names):
    read("+21+105/", OUTPUT=str(tmp_path / "a.shp"))
    source, output = names(tmp_path)
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match="is the input"):
        run("fieldtopoints", INPUT=source, FIELD="text", OUTPUT=output)
    assert contents(tmp_path) == before


def test_the_register_is_not_written_over(tmp_path):
    path = tmp_path / "register.json"
    path.write_bytes(Path(EXAMPLE_REGISTER).read_bytes())
    with pytest.raises(QgsProcessingException, match="is the input"):
        read("+21+105/", REGISTER=str(path), OUTPUT=str(path))


def test_a_table_may_be_imported_beside_itself_again_and_again(tmp_path):
    (tmp_path / "a.csv").write_text("text\n+21+105/\n")
    for _ in "12":
        run("importfile", INPUT=str(tmp_path / "a.csv"), OUTPUT=str(tmp_path / "a.shp"))
    assert counts(tmp_path / "a.shp") == {"a": 1}


def test_old_side_files_go_with_the_old_file(tmp_path):
    read("+21+105/", OUTPUT=str(tmp_path / "a.shp"))
    (tmp_path / "a.qix").write_text("an index of the old points")
    (tmp_path / "a.qml").write_text("the user's style")
    outcome = read("bad", REJECTED=str(tmp_path / "a.shp"))
    assert sorted(contents(tmp_path)) == ["a.cpg", "a.dbf", "a.qml"]
    assert outcome["REJECTED"] == str(tmp_path / "a.dbf")


def test_one_output_that_fails_holds_back_the_others(tmp_path):
    (tmp_path / "a.html").write_text("old")
    with pytest.raises(QgsProcessingException, match=r"a\.dxf was not written"):
        run(
            "exportfile",
            INPUT=make_layer("Point", "EPSG:4326", "", [("Point(1 2)",)]),
            OUTPUT=str(tmp_path / "a.csv"),
            REJECTED=str(tmp_path / "a.dxf"),
        )
    with pytest.raises(QgsProcessingException, match="cannot hold EPSG:4756"):
        run(
            "validate",
            INPUT=make_layer("Point", "EPSG:4756", "field=a:string", [("Point(105 21)", "x")]),
            FIELD="a",
            OUTPUT=str(tmp_path / "a.tab"),
            REPORT=str(tmp_path / "a.html"),
        )
    assert contents(tmp_path) == {"a.html": b"old"}


def test_rejected_rows_are_saved_when_nothing_could_be_read(tmp_path):
    (tmp_path / "in.csv").write_text("text\n+91+105/\n+92+105/\n")
    (tmp_path / "a.gpkg").write_text("old")
    with pytest.raises(QgsProcessingException, match="No string could be imported"):
        run(
            "importfile",
            INPUT=str(tmp_path / "in.csv"),
            COLUMNS="text",
            OUTPUT=str(tmp_path / "a.gpkg"),
            REJECTED=str(tmp_path / "r.gpkg"),
        )
    assert ((tmp_path / "a.gpkg").read_text(), counts(tmp_path / "r.gpkg")) == ("old", {"r": 2})


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_tables_join_the_others_of_their_file(tmp_path, suffix):
    path = tmp_path / f"a.{suffix}"
    read("+21+105/", OUTPUT=table(path, "first"), REJECTED=table(path, "Bad rows"))
    for count in (3, 2):
        outcome = read(*["+21+105/"] * count, TARGET_CRS="EPSG:3405", OUTPUT=table(path, "t"))
    layer = QgsVectorLayer(outcome["OUTPUT"])
    assert (layer.featureCount(), layer.crs().authid()) == (2, "EPSG:3405")
    assert len(list(layer.getFeatures(layer.extent().buffered(1)))) == 2
    assert counts(path).items() >= {"first": 1, "t": 2}.items()
    with closing(sqlite3.connect(path)) as database:
        assert database.execute('SELECT count(*) FROM "Bad rows"').fetchall() == [(0,)]


def test_a_file_that_is_no_database_is_left_alone(tmp_path):
    (tmp_path / "a.gpkg").write_text("old")
    with pytest.raises(QgsProcessingException, match="not a database"):
        read("+21+105/", OUTPUT=table(tmp_path / "a.gpkg", "t"))
    assert contents(tmp_path) == {"a.gpkg": b"old"}


def test_a_sheet_joins_the_others_of_its_workbook(tmp_path):
    for name in "ab":
        read("+21+105/", OUTPUT=table(tmp_path / "a.xlsx", name))
    assert list(counts(tmp_path / "a.xlsx")) == ["a", "b"]


def test_a_server_that_is_not_there_is_named_as_the_cause(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"t was not written.*cannot be reached"):
        read("+21+105/", OUTPUT=f"postgres://dbname='x' host={tmp_path} table=\"t\" (geom)")


def test_a_spatialite_table_is_replaced(tmp_path):
    path = tmp_path / "a.sqlite"
    address = f"dbname='{path}' table=\"t\" (shape)"
    for count in (3, 2):
        read(*["+21+105/"] * count, OUTPUT=f"spatialite://{address}")
    assert Outcome(OUTPUT=QgsVectorLayer(address, "", "spatialite")).points() == [(105, 21)] * 2


def test_a_table_is_as_it_was_after_any_failure(tmp_path, files_limited_to):
    path = tmp_path / "a.gpkg"
    read(*["+21+105/"] * 3000, OUTPUT=table(path, "big"))
    read("+21+105/", OUTPUT=table(path, "t"))
    before = contents(tmp_path)
    rows = [("Point(1 2)", min(n, 148)) for n in range(150)]
    layer = make_layer("Point", "EPSG:4326", "field=fid:integer", rows)
    with pytest.raises(QgsProcessingException, match=r"“fid”.* repeat"):
        run("addstrings", INPUT=layer, OUTPUT=table(path, "t"))
    log = Log()
    log.progressChanged.connect(lambda done: done > 50 and log.cancel())
    read(*["+22+106/"] * 1500, log=log, OUTPUT=table(path, "t"))
    assert contents(tmp_path) == before
    # There is room for the draft, but not for its copy.
    with files_limited_to(path.stat().st_size), pytest.raises(QgsProcessingException) as caught:
        read(*["+22+106/"] * 1500, OUTPUT=table(path, "t"))
    assert "(t) was not written" in str(caught.value)
    assert counts(path) == {"big": 3000, "t": 1}


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_rows_are_appended_or_the_layer_is_as_it_was(tmp_path, suffix):
    path = read("+21+105/", OUTPUT=str(tmp_path / f"a.{suffix}"))["OUTPUT"]
    mapping = QgsRemappingSinkDefinition()
    mapping.addMappedField("text", QgsProperty.fromField("text"))
    definition = QgsProcessingOutputLayerDefinition(path)
    definition.setRemappingDefinition(mapping)
    log = Log()
    log.progressChanged.connect(lambda done: done > 50 and log.cancel())
    read(*["+23+107/"] * 1500, log=log, OUTPUT=definition)
    read("+22+106/", TARGET_CRS="EPSG:3405", OUTPUT=definition)
    saved = Outcome(OUTPUT=QgsVectorLayer(path))
    assert saved.column("text") == ["+21+105/", "+22+106/"]
    assert saved.points()[1] == pytest.approx((106, 22))


@pytest.mark.parametrize("name", ["a.gpkg", "a.shp", "a.geojson"])
def test_a_layer_that_is_open_shows_the_new_file(tmp_path, name, monkeypatch):
    from qgis import processing

    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)
    for count in (1, 3):
        parameters = {"INPUT": table_of(*["+21+105/"] * count), "FIELD": "text"}
        parameters["OUTPUT"] = str(tmp_path / name)
        processing.runAndLoadResults("iso6709:fieldtopoints", parameters)
        layers = QgsProject.instance().mapLayers().values()
        found = {len(list(layer.getFeatures())) for layer in layers}
    QgsProject.instance().clear()
    assert (found, counts(tmp_path / name)) == ({3}, {"a": 3})


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "tab"])
@pytest.mark.parametrize("cancel", [False, True])
def test_no_file_stays_open(tmp_path, suffix, cancel):
    log = Log()
    log.progressChanged.connect(lambda done: cancel and done > 50 and log.cancel())
    gc.disable()
    try:
        read("+21+105/", log=log, OUTPUT=str(tmp_path / f"a.{suffix}"))
        files = [os.path.realpath(file) for file in Path("/proc/self/fd").iterdir()]
    finally:
        gc.enable()
    assert [file for file in files if file.startswith(str(tmp_path))] == []


def test_in_the_background_as_the_toolbox_runs_it(tmp_path):
    context, log, loop = QgsProcessingContext(), Log(), QEventLoop()
    context.setProject(QgsProject.instance())
    parameters = {"INPUT": table_of(*["+21+105/"] * 300, "bad"), "FIELD": "text"}
    for name, text in (("OUTPUT", "TEMPORARY_OUTPUT"), ("REJECTED", str(tmp_path / "r.shp"))):
        parameters[name] = QgsProcessingOutputLayerDefinition(text, QgsProject.instance())
    algorithm = QgsApplication.processingRegistry().algorithmById("iso6709:fieldtopoints")
    task, results = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log), {}
    task.executed.connect(lambda _, given: (results.update(given), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert set(context.layersToLoadOnCompletion()) == {results["OUTPUT"], results["REJECTED"]}
    assert context.getMapLayer(results["OUTPUT"]).featureCount() == 300
    assert counts(results["REJECTED"]) == {"r": 1}


def test_a_file_in_gdals_memory_can_be_written():
    outcome = read("+21+105/", OUTPUT="/vsimem/delivery/a.gpkg")
    assert counts(outcome["OUTPUT"]) == {"a": 1}
    gdal.Unlink(outcome["OUTPUT"])


def test_unsaved_features_get_keys_of_their_own(tmp_path):
    layer = QgsVectorLayer(read("+21+105/", "+22+106/", OUTPUT=str(tmp_path / "a.gpkg"))["OUTPUT"])
    layer.startEditing()
    feature = QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromWkt("Point(107 23)"))
    assert layer.addFeature(QgsFeature(feature))
    in_memory = run("addstrings", INPUT=layer)
    saved = run("addstrings", INPUT=layer, OUTPUT=str(tmp_path / "b.gpkg"))
    run("exportfile", INPUT=layer, OUTPUT=str(tmp_path / "a.csv"))
    layer.rollBack()
    assert sorted(in_memory.column("fid"), key=str) == [1, 2, None]
    copy = Outcome(OUTPUT=QgsVectorLayer(saved["OUTPUT"]))
    assert (copy.column("fid"), copy.points()) == ([1, 2, 3], [(105, 21), (106, 22), (107, 23)])
    assert saved.log.warnings == []
    assert "\n,,+23.0" in (tmp_path / "a.csv").read_text("utf-8")
