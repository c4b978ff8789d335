"""A corner table as text, for a preview and for the clipboard."""

from qgis.core import QgsCoordinateTransformContext
from qgis.PyQt.QtGui import QTextDocument

from iso6709_tools.plugin.crs.layers import DatedCrs
from iso6709_tools.plugin.crs.transformer import Transformer
from iso6709_tools.plugin.host.tally import Tally
from iso6709_tools.plugin.notation.text_format import TextFormat
from iso6709_tools.plugin.reports.corners import as_html, as_text
from iso6709_tools.plugin.writing.corners import CornerWriter, list_corners
from iso6709_tools.plugin.writing.writer import Writer
from support import make_layer

PARCEL = (
    "Polygon((602000 1192000, 602030 1192000, 602000 1192040, 602000 1192000),"
    "(602005 1192005, 602008 1192005, 602005 1192009, 602005 1192005))"
)
FIRST_ROW = [
    "1",
    "1192000.00",
    "602000.00",
    "1–2",
    "30.00",
    "+602000.00+1192000.00CRS2d<EPSG:9210>/",
]


def table_of(*rows, fields="field=owner:string(0)"):
    layer = make_layer("Polygon", "EPSG:9210", fields, rows)
    transformer = Transformer(QgsCoordinateTransformContext(), ())
    writer = Writer(transformer, Tally(), TextFormat.of("2022"))
    corners = CornerWriter(writer, DatedCrs.of_layer(layer), has_z=False)
    return list_corners(corners, layer.getFeatures())


def test_a_listing_has_its_rows_by_ring_and_its_sizes():
    table = table_of((None, "nobody"), (PARCEL, "Lê Văn An"))
    (listing,) = table.listings
    assert [(number, cause.code) for number, cause in table.rejected] == [(1, "no-geometry")]
    assert listing.fields == [("owner", "Lê Văn An")]
    assert listing.sizes == [("Area (m²)", "594.00"), ("Perimeter (m)", "132.00")]
    assert listing.headings[:3] == ["Corner", "Northing (m)", "Easting (m)"]
    assert listing.rows[0] == FIRST_ROW
    assert [(title, rows[-1][3]) for title, rows in listing.sections] == [
        ("Outer boundary", "3–1"),
        ("Hole 1", "6–4"),
    ]


def test_a_copy_has_the_same_cells_as_text_and_as_html():
    table = table_of((PARCEL, "<b>A</b>\n=1+1"))
    lines = as_text(table).splitlines()
    assert "\t".join(FIRST_ROW) in lines
    assert not any(line.startswith("=") for line in lines)
    document = QTextDocument()
    document.setHtml(as_html(table))
    assert "\n".join(FIRST_ROW) in document.toPlainText()
    assert "owner: <b>A</b>" in document.toPlainText()


def test_the_first_corners_coordinates_are_not_listed_as_the_shapes_fields():
    rows = [(PARCEL, 12, 1192000.0, 602000.0), (PARCEL, 13, 1192000.0, 602010.0)]
    fields = "field=parcel:integer&field=X:double&field=Y:double"
    first, second = table_of(*rows, fields=fields).listings
    assert first.fields == [("parcel", "12")]
    assert [name for name, _ in second.fields] == ["parcel", "X", "Y"]
