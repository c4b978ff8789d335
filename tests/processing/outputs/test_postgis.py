"""Tables on a real PostGIS server, as psql sees them."""

import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from iso6709_tools.plugin.processing.outputs import sinks
from iso6709_tools.plugin.processing.outputs.drafts.servers import ServerDraft
from support import Log, make_layer, read, run

pytestmark = pytest.mark.usefixtures("plugin")

TABLES = "SELECT tablename FROM pg_tables WHERE schemaname = 'work' ORDER BY 1"
OLD = ["1|old|POINT(105 21)"]


@pytest.fixture
def server(postgis):
    postgis.sql(
        "CREATE TABLE work.t (id serial PRIMARY KEY, text text, geom geometry(Point, 4326));"
        "INSERT INTO work.t (text, geom) VALUES ('old', 'SRID=4326;POINT(105 21)')"
    )
    return postgis


def output(server, name="t", column="(geom)", **options):
    return "postgres://" + server.address(f'key=id table="work"."{name}" {column}', **options)


def rows(server):
    return server.sql("SELECT id, text, ST_AsText(geom) FROM work.t ORDER BY id")


def assert_untouched(server):
    assert (server.sql(TABLES), rows(server)) == (["t"], OLD)


def test_tables_take_the_places_of_the_old_ones(server):
    outcome = read(
        "+22+106/", "bad", "+23+107/", OUTPUT=output(server), REJECTED=output(server, "r", "")
    )
    assert rows(server) == ["1|+22+106/|POINT(106 22)", "2|+23+107/|POINT(107 23)"]
    assert server.sql("SELECT text, iso_row FROM work.r") == ["bad|2"]
    assert server.sql(TABLES) == ["r", "t"]
    assert server.sql("SELECT pg_get_serial_sequence('work.t', 'id')") == ["work.t_id_seq"]
    assert outcome.log.warned("reads back") == []
    assert run("addstrings", INPUT=outcome["OUTPUT"])["EXPORTED_COUNT"] == 2


def test_many_rows_keep_their_crs_and_heights(server):
    texts = [f"+21.{n:04}+105+{n}CRSWGS_84/" for n in range(2500)]
    read(*texts, OUTPUT=output(server), TARGET_CRS="EPSG:4979")
    query = "SELECT count(*), max(ST_Z(geom)), min(ST_SRID(geom)) FROM work.t"
    assert server.sql(query) == ["2500|2499|4979"]


@pytest.mark.parametrize(
    "source",
    ['"work"."t"', '"work"."v"', '"(SELECT * FROM work.t WHERE id > 0)"'],
    ids=["table", "view", "query"],
)
def test_the_source_is_not_written_over_by_any_name(server, source):
    server.sql("CREATE VIEW work.v AS SELECT * FROM work.t")
    layer = QgsVectorLayer(server.address(f"key=id table={source} (geom)"), "in", "postgres")
    with pytest.raises(QgsProcessingException, match="The table t is the input"):
        run("addstrings", INPUT=layer, OUTPUT=output(server, host=f"{server.folder}/."))
    assert_untouched(server)


def test_two_outputs_cannot_share_a_table(server):
    with pytest.raises(QgsProcessingException, match="Two outputs"):
        read("+22+106/", OUTPUT=output(server), REJECTED=output(server, column=""))


def test_a_field_called_geom_keeps_its_values(server):
    layer = make_layer("Point", "EPSG:4326", "field=geom:string", [("Point(1 2)", "mine")])
    run("addstrings", INPUT=layer, OUTPUT=output(server))
    assert server.sql("SELECT geom_2, ST_AsText(geom) FROM work.t") == ["mine|POINT(1 2)"]


def test_a_key_may_come_in_any_order_but_not_twice(server):
    def layer(*keys):
        features = [(f"Point({key} 2)", key) for key in keys]
        return make_layer("Point", "EPSG:4326", "field=id:integer", features)

    with pytest.raises(QgsProcessingException, match=r"“id”.* repeat"):
        run("addstrings", INPUT=layer(5, 9, 5), OUTPUT=output(server))
    assert_untouched(server)
    assert run("addstrings", INPUT=layer(9, 5), OUTPUT=output(server)).log.warnings == []
    assert server.sql("SELECT id, ST_X(geom) FROM work.t ORDER BY id") == ["5|5", "9|9"]


def test_cancelling_leaves_the_old_table(server):
    log = Log()
    log.progressChanged.connect(lambda done: done > 50 and log.cancel())
    read(*["+22+106/"] * 2500, log=log, OUTPUT=output(server))
    assert_untouched(server)


def test_if_the_old_table_must_stay_so_does_every_other_output(server, tmp_path):
    server.sql("CREATE VIEW work.v AS SELECT * FROM work.t")
    path = tmp_path / "rejected.csv"
    path.write_text("old")
    with pytest.raises(QgsProcessingException, match=r"t was not written.*depend"):
        read("+22+106/", "bad", OUTPUT=output(server), REJECTED=str(path))
    assert_untouched(server)
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])


def test_a_user_who_may_not_write_is_told_so(server):
    server.sql("DROP ROLE IF EXISTS guest; CREATE ROLE guest LOGIN")
    address = output(server).replace("user='tester'", "user='guest' password='hush'")
    with pytest.raises(QgsProcessingException, match="permission denied") as caught:
        read("+22+106/", OUTPUT=address)
    assert "hush" not in str(caught.value)
    assert_untouched(server)


def test_rows_are_appended(server):
    mapping = QgsRemappingSinkDefinition()
    mapping.addMappedField("text", QgsProperty.fromField("text"))
    definition = QgsProcessingOutputLayerDefinition(output(server))
    definition.setRemappingDefinition(mapping)
    read("+22+106/", OUTPUT=definition)
    assert rows(server) == [*OLD, "2|+22+106/|POINT(106 22)"]


def test_the_way_for_other_servers_works_here_too(server, monkeypatch):
    monkeypatch.setattr(sinks, "PostgresDraft", ServerDraft)
    read("+22+106/", OUTPUT=output(server))
    assert (server.sql(TABLES), rows(server)) == (["t"], ["1|+22+106/|POINT(106 22)"])


def test_the_table_is_loaded_into_the_project(server, monkeypatch):
    from qgis import processing

    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)
    layer = make_layer("Point", "EPSG:4326", "", [("Point(1 2)",)] * 3)
    processing.runAndLoadResults("iso6709:addstrings", {"INPUT": layer, "OUTPUT": output(server)})
    counts = [layer.featureCount() for layer in QgsProject.instance().mapLayers().values()]
    QgsProject.instance().clear()
    assert counts == [3]


def test_a_key_with_no_values_is_named_as_the_cause(server):
    layer = make_layer("Point", "EPSG:4326", "field=id:integer", [("Point(1 2)", None)])
    with pytest.raises(QgsProcessingException, match="“id” must have a value in every row"):
        run("addstrings", INPUT=layer, OUTPUT=output(server))
    assert_untouched(server)
