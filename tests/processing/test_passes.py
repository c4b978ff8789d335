"""Long sequences, and inputs that change while they are read."""

import pytest
from qgis.core import QgsProcessingException

from support import Log, read, run

pytestmark = pytest.mark.usefixtures("plugin")


def track(count):
    return [f"+10.{n:04}+100.0000CRSWGS_84/" for n in range(count)]


def test_up_to_100_points_each_keep_the_whole_cell():
    cell = "".join(track(100))
    assert read(cell).column("text") == [cell] * 100


def test_past_100_points_each_keeps_its_own_part_of_the_cell(tmp_path):
    points, short = track(101), "".join(track(2))
    path = tmp_path / "tracks.csv"
    path.write_text(f"name,text\na,{short}\nb,{''.join(points)}\nc,{points[0]}\n")
    outcome = run("importfile", INPUT=str(path))
    assert outcome.column("text") == [short, short, *points, points[0]]
    assert outcome.column("name") == ["a", "a", *"b" * 101, "c"]
    assert any("own part of the cell" in line for line in outcome.log.infos)


ROWS = [f"{n},+10.5+100.5CRSWGS_84/\n" for n in range(10)]


@pytest.mark.parametrize(
    "changed",
    [ROWS[:-1], [*ROWS, ROWS[0]], [*ROWS[:-1], "9,+10.5+100.5+7CRSWGS_84/\n"]],
    ids=["shorter", "longer", "with a height"],
)
def test_an_input_that_changes_between_the_passes_is_an_error(tmp_path, changed):
    path, log = tmp_path / "points.csv", Log()
    path.write_text("".join(["n,text\n", *ROWS]))

    def change(progress):
        if progress:
            log.progressChanged.disconnect(change)
            (tmp_path / "new").write_text("".join(["n,text\n", *changed]))
            (tmp_path / "new").replace(path)

    log.progressChanged.connect(change)
    with pytest.raises(QgsProcessingException, match="changed while"):
        run("importfile", log, INPUT=str(path))
