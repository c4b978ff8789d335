"""A move is prepared once, and gives the same for one point as for many."""

import pytest
from pyproj import Transformer as Oracle
from qgis.core import QgsCoordinateTransformContext

from iso6709_tools.plugin.crs.transformer import Transformer
from iso6709_tools.plugin.register.lookup import Register

crs = Register().resolve


def prepare(source, target, epoch=None, **options):
    transformer = Transformer(QgsCoordinateTransformContext(), ())
    return transformer.prepare(crs(source), crs(target), epoch, **options)


def codes(notes):
    return {note.code: list(indices) for note, indices in notes.items()}


@pytest.mark.parametrize("target", ["EPSG:4979", "EPSG:32648", "EPSG:4978", "EPSG:4326+5773"])
def test_one_point_and_a_column_go_the_same_way(target):
    move = prepare("EPSG:4979", target)
    points = [(105.0, 21.0, 5.0), (104.5, 10.25, -3.0), (107.0, 16.0, 1200.0)]
    oracle = Oracle.from_crs("EPSG:4979", target, always_xy=True)
    together = list(zip(*move.run(*zip(*points)).points[1:4]))
    for (x, y, z), found in zip(points, together):
        assert found == pytest.approx(oracle.transform(x, y, z), rel=1e-11, abs=1e-9)
        assert list(zip(*move.run([x], [y], [z]).points[1:4])) == [found]


def test_a_point_that_fails_takes_no_other_with_it():
    moved = prepare("EPSG:4326", "EPSG:3857").run([10.0, 10.0, 20.0], [0.0, 95.0, 0.0])
    assert {index: failure.code for index, failure in moved.failures.items()} == {
        1: "not-transformed"
    }
    assert moved.points.xs[2] == pytest.approx(2226389.8159)


def test_a_run_leaves_nothing_behind_for_the_next():
    move = prepare("EPSG:4756", "EPSG:4326")
    assert "outside-area" in codes(move.run([2.0], [48.0]).notes)
    move.run([105.0], [21.0]).notes.clear()
    assert codes(move.run([105.0], [21.0]).notes) == {"operation": [0]}
    assert codes(move.run([105.0] * 2, [21.0] * 2).notes) == {"operation": [0, 1]}
    assert move.run([], [])[1:] == ({}, {})


def test_a_move_that_cannot_be_made_fails_each_point():
    failures = prepare("EPSG:5727", "EPSG:4326").run([1.0, 2.0], [1.0, 2.0]).failures
    assert [failure.code for failure in failures.values()] == ["no-position"] * 2
