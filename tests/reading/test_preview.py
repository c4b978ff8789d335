"""What the import dialog is given, and the options that a user's corrections become."""

import pytest
from qgis.core import QgsCoordinateTransformContext

from iso6709_tools.plugin.crs.transformer import Transformer
from iso6709_tools.plugin.files import TableOptions
from iso6709_tools.plugin.notation.arrangement import ColumnRole, Order
from iso6709_tools.plugin.notation.messages import Iso6709Error
from iso6709_tools.plugin.reading.columns.fields import likeliest_field
from iso6709_tools.plugin.reading.preview import preview
from iso6709_tools.plugin.register.lookup import Register
from support import make_layer

NORTH, EAST, HEIGHT = ColumnRole.NORTH, ColumnRole.EAST, ColumnRole.HEIGHT
FIELD_BOOK = "Hà Nội;;;\nSTT;X;Y;H\n1;2326340,456;588590,123;5,21\n2;2326345,102;6o2;5,34\n"
DETECT = TableOptions()


@pytest.fixture
def look(tmp_path):
    def look(text, options=DETECT, crs="EPSG:4326"):
        (tmp_path / "a.csv").write_bytes(text.encode())
        transformer = Transformer(QgsCoordinateTransformContext(), ())
        path = str(tmp_path / "a.csv")
        return preview(Register(), transformer, path, options, crs, False, lambda: False)

    return look


def test_a_table_that_is_not_understood_is_shown_with_its_refusal(look):
    shown = look("name,age\nAn,3\n")
    assert (shown.table.names, shown.rows[0].cells) == (["name", "age"], ["An", "3"])
    assert (shown.problem.code, shown.roles) == ("no-strings", {})


def test_grid_numbers_ask_for_their_crs_and_a_title_offers_one(look):
    shown = look(FIELD_BOOK)
    assert shown.decision.needs_crs
    assert [crs.code for crs in shown.decision.offered] == ["EPSG:5897"]
    assert set(shown.roles) == {1, 2, 3}


def test_each_row_has_its_place_or_its_cause(look):
    shown = look(FIELD_BOOK, crs="EPSG:5897")
    good, bad = shown.rows
    assert good.places == [pytest.approx((105.8541822, 21.0284562), abs=1e-6)]
    assert (good.problem, bad.places, bad.line) == (None, [], 4)
    assert bad.problem
    assert shown.roles == {1: NORTH, 2: EAST, 3: HEIGHT}
    assert any("North is X and east is Y, because" in note.render() for note in shown.notes)


@pytest.mark.parametrize(
    "text",
    [
        "lat,lon\n10.5,20.5\n",
        'pos\n"10.500, 20.500"\n',
        "lat_d,lat_m,lon_d,lon_m\n10,30,20,30\n",
        "lat,2,lon\n10.5,x,20.5\n",
    ],
)
def test_a_swap_exchanges_north_and_east_and_another_restores_them(look, text):
    shown = look(text)
    assert (shown.can_swap, shown.rows[0].places) == (True, [(20.5, 10.5)])
    swapped = look(text, shown.swapped())
    assert swapped.rows[0].places == [(10.5, 20.5)]
    assert look(text, swapped.swapped()).rows[0].places == [(20.5, 10.5)]


@pytest.mark.parametrize("text", ["+10.5+020.5/\n", "a,b\n10.55N,20.55E\n"])
def test_texts_that_give_their_order_cannot_be_swapped(look, text):
    assert not look(text).can_swap


def test_an_open_order_can_be_answered(look):
    text = "X,Y\n10.55,20.55\n"
    shown = look(text)
    assert (shown.problem.code, shown.needs_order) == ("unclear-order", True)
    assert look(text, shown.ordered(Order.EAST_FIRST)).rows[0].places == [(10.55, 20.55)]


def test_the_users_roles_become_options(look):
    text = "h,b,a,s\n7,20,10,+01+002/\n"
    shown = look(text)
    options = shown.with_roles({2: NORTH, 1: EAST, 0: HEIGHT})
    assert options == TableOptions(coordinate_columns="a,b,h", order="north-first")
    assert look(text, options).rows[0].places == [(20, 10)]
    assert shown.with_roles({3: None}) == TableOptions(columns="s")
    assert look(text, options).with_roles({}) == DETECT
    with pytest.raises(Iso6709Error, match="one for east"):
        shown.with_roles({2: NORTH})


def test_the_likeliest_field_of_a_layer():
    fields = "field=id:string&field=n:integer&field=where:string"
    assert (
        likeliest_field(make_layer("None", "", fields, [(None, "N1-1", 1, "+21+105/")])) == "where"
    )
    assert likeliest_field(make_layer("None", "", fields, [(None, "N1-1", 1, "Hà Nội")])) is None
    empty = make_layer("None", "", "field=id:string&field=position:string")
    assert (likeliest_field(empty), likeliest_field(empty, sure=False)) == (None, "position")


def test_the_preview_rejects_a_row_in_another_unit_as_the_import_does(look):
    rows = look("lat,lon,elev,units\n40.5,-74.5,9,m\n40.5,-74.5,9,m\n40.5,-74.5,9,ft\n").rows
    assert [row.problem and row.problem.code for row in rows] == [None, None, "unit-in-column"]
