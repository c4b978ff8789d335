"""Shapes from a few rows, as the windows ask for them."""

import pytest
from qgis.core import QgsCoordinateTransformContext

from iso6709_tools.plugin.crs.definitions import from_code
from iso6709_tools.plugin.crs.transformer import Transformer
from iso6709_tools.plugin.host.tally import Tally
from iso6709_tools.plugin.reading.placing import Placer
from iso6709_tools.plugin.reading.reader import Reader
from iso6709_tools.plugin.reading.rows import Rows
from iso6709_tools.plugin.reading.shapes import (
    Geometry,
    ShapeColumns,
    likely_group,
    make_shapes,
    rebuild_shape,
)
from iso6709_tools.plugin.register.lookup import open_register

CELLS = [
    ["12", "+10+100/"],
    ["", "+12+100/"],
    ["", "+1o+101/"],
    ["13", "+10+101/"],
    ["", "+12+101/"],
    ["", "+10+104/"],
]


def arguments(cells):
    crs, transformer = from_code("EPSG:4326"), Transformer(QgsCoordinateTransformContext(), ())
    placer = Placer(Reader(open_register(""), crs), transformer, Tally(), crs)
    rows = Rows(range(2, len(cells) + 2), [row[1] for row in cells], cells, cells, {})
    columns = ShapeColumns.find(["Thửa", "position"], "thửa")
    return rows, placer.place(rows.sound_texts), crs, Geometry.POLYGONS, columns


def test_a_preview_has_each_shape_or_the_row_that_spoils_it():
    bad, good = make_shapes(*arguments(CELLS))
    assert (bad.numbers, list(bad.causes), bad.geometry.isNull()) == ([2, 3, 4], [4], True)
    assert "Corner 3, in row 4" in bad.problem.render()
    assert (good.group.name, good.problem, good.geometry.area()) == ("13", None, 3)
    assert make_shapes(*arguments([])) == []


def test_a_shape_is_rebuilt_once_its_row_is_mended():
    assert rebuild_shape(*arguments(CELLS[:3])).problem
    assert rebuild_shape(*arguments([*CELLS[:2], ["", "+10+101/"]])).geometry.area() == 1


@pytest.mark.parametrize(
    ("columns", "expected"),
    [
        ({"Điểm": "1 2 3 1 2 3", "Thửa": "12 _ _ 13 _ _"}, "Thửa"),
        ({"Tờ": "5 5 5 5 5 5", "id": "a a a b b b", "n": "1 2 3 4 5 6"}, "id"),
        ({"mark": "x x y y z z", "id": "a a a b b b", "n": "1 2 3 1 2 3"}, "id"),
        ({"owner": "x x x y y y", "Участок": "7 7 7 8 8 8"}, "Участок"),
        ({"Tờ": "5 5 5 5", "Số thửa": "12 12 12 12"}, "Số thửa"),
        ({"Điểm": "1 2 3 4 5 6", "note": "_ _ wall _ _ _"}, None),
        ({"mark": "x x y y x x"}, None),
        ({"name": "a a a b b b", "iso_corner": "1 2 3 1 2 3"}, None),
    ],
)
def test_the_likeliest_group_column(columns, expected):
    names = list(columns)
    rows = [[cell.strip("_") for cell in row] for row in zip(*map(str.split, columns.values()))]
    assert likely_group(names, rows) == (expected and names.index(expected))


def test_a_column_of_coordinates_is_no_group():
    rows = [["1", "5"], ["1", "6"], ["2", "7"], ["2", "8"]]
    assert likely_group(["X", "Y"], rows, coordinates=[0, 1]) is None
