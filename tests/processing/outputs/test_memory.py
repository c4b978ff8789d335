"""Layers in memory, which are filled from features that are reused."""

import pytest
from qgis.core import QgsProcessingException

from support import make_layer, run

pytestmark = pytest.mark.usefixtures("plugin")


def test_no_batch_is_overwritten_before_it_is_stored():
    # Whole batches go to one output, then to the other, and then to both.
    good = [n < 4000 or (n >= 12_000 and n % 2) for n in range(17_000)]
    rows = [(f"Point({n / 1000} 2)" if is_good else None, n) for n, is_good in enumerate(good)]
    outcome = run("addstrings", INPUT=make_layer("Point", "EPSG:4326", "field=n:integer", rows))
    kept = [n for n, is_good in enumerate(good) if is_good]
    assert outcome.column("n") == kept
    assert outcome.column("iso6709") == [f"+02.0000000{n / 1000:+012.7f}CRSWGS_84/" for n in kept]
    assert outcome.column("n", "REJECTED") == [n for n, is_good in enumerate(good) if not is_good]
    points = run("fieldtopoints", INPUT=outcome["OUTPUT"], FIELD="iso6709")
    assert (points.column("n"), points.points()) == (kept, [(n / 1000, 2) for n in kept])


def test_a_row_that_the_layer_refuses_stops_the_run(tmp_path):
    (tmp_path / "a.csv").write_text("text,code\n" + "+21+105/,a\n" * 500 + "+21+105/,too long\n")
    (tmp_path / "a.csvt").write_text("String,String(3)")
    try:
        outcome = run("fieldtopoints", INPUT=str(tmp_path / "a.csv"), FIELD="text")
    except QgsProcessingException as error:
        assert "was not written" in str(error)
        assert "Traceback" not in str(error)
    else:
        assert outcome.column("code")[500:] == ["too long"]
