import zipfile
from datetime import date

import pytest
from osgeo import gdal, ogr

A, B = "+21.0285+105.8542/", "-33.8568+151.2153/"


@pytest.fixture(params=["XLSX", "ODS"])
def workbook(request, tmp_path):
    """Have GDAL write sheets. Each is a header of names with types, and then rows."""

    def write(**sheets):
        path = tmp_path / f"Bảng.{request.param.lower()}"
        book = ogr.GetDriverByName(request.param).CreateDataSource(str(path))
        for title, (header, *rows) in sheets.items():
            layer = book.CreateLayer(title)
            for name, kind in header.items():
                layer.CreateField(ogr.FieldDefn(name, getattr(ogr, "OFT" + kind)))
            for row in rows:
                feature = ogr.Feature(layer.GetLayerDefn())
                for index, value in enumerate(row):
                    feature.SetField(index, value)
                layer.CreateFeature(feature)
        return path

    return write


def test_cells_keep_their_values(read, workbook):
    header = {"code": "String", "point": "String", "depth": "Real", "day": "Date"}
    table = read(workbook(a=[header, ["007", A, 1.25, "2024/01/02"], ["Huê\u0301", B, 2]]))
    assert table.names == list(header)
    assert table.values == [["007", A, 1.25, date(2024, 1, 2)], ["Huế", B, 2.0, None]]
    assert gdal.GetConfigOption("OGR_XLSX_HEADERS") is None


def test_rows_are_numbered_as_in_the_sheet(read, workbook):
    rows = [[], ["name", "point"], ["a", A], [], [], ["b", B]]
    table = read(workbook(a=[{"Survey": "String", "2024": "String"}, *rows]))
    assert (table.names, table.lines) == (["name", "point"], [4, 7])


def test_a_long_sheet_gives_every_row(read, workbook):
    table = read(workbook(a=[{"n": "Integer", "point": "String"}, *([n, A] for n in range(4500))]))
    assert table.values == [[n, A] for n in range(4500)]


def test_the_sheet_is_chosen_or_found(read, refusal, workbook):
    header = {"point": "String"}
    path = workbook(Notes=[{"about": "String"}, ["us"]], North=[header, [A]], South=[header, [B]])
    table = read(path)
    assert (table.points, table.table.sheets) == ([A], ("Notes", "North", "South"))
    assert "South" in table.notes["other-sheets"]
    assert read(path, sheet="south").points == read(path, sheet="3").points == [B]
    assert refusal(path, sheet="East").code == "unknown-sheet"
    assert refusal(path, sheet="Notes").code == "no-strings"


def test_strings_that_became_numbers_are_explained(refusal, workbook):
    assert refusal(workbook(a=[{"point": "Real"}, [126.8827]])).code == "mangled-cell"


def test_a_cut_workbook_is_refused(refusal, workbook):
    path = workbook(a=[{"point": "String"}, [A]])
    path.write_bytes(path.read_bytes()[:300])
    assert refusal(path).code == "damaged-workbook"


def rewrite(path, change):
    with zipfile.ZipFile(path) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    with zipfile.ZipFile(path, "w") as book:
        for name, data in parts.items():
            book.writestr(name, change(data) if name.endswith(("t1.xml", "content.xml")) else data)
    return path


def test_a_sheet_that_breaks_off_is_refused(refusal, workbook):
    path = workbook(a=[{"point": "String"}, *[[A]] * 900])
    assert refusal(rewrite(path, lambda data: data[:-2000])).code == "damaged-workbook"


@pytest.mark.parametrize("workbook", ["XLSX"], indirect=True)
def test_a_sheet_may_start_with_empty_rows(read, workbook):
    def lower(data):
        for old, new in ((b'2"', b'6"'), (b'1"', b'4"')):
            for start in (b'<row r="', b'<c r="A', b'<c r="B'):
                data = data.replace(start + old, start + new)
        return data

    table = read(rewrite(workbook(a=[{"name": "String", "point": "String"}, ["a", A]]), lower))
    assert (table.names, table.lines, table.points) == (["name", "point"], [6], [A])


@pytest.mark.parametrize("workbook", ["XLSX"], indirect=True)
def test_far_cells_matter_only_if_they_hold_something(read, workbook):
    def ending_in(row):
        path = workbook(a=[{"point": "String"}, [A]])
        return rewrite(path, lambda data: data.replace(b"</sheetData>", row + b"</sheetData>"))

    path = ending_in(b'<row r="3"><c r="XFD3" s="0"/></row><row r="1048576" ht="12.8"/>')
    assert read(path).points == [A]
    path.unlink()
    path = ending_in(b'<row r="900000"><c r="A900000"><v>1</v></c></row>')
    assert read(path).lines == [2, 900000]


def test_text_under_a_workbooks_name_is_read_as_text(read):
    assert read(f"a,{A}\n", "table.xlsx").points == [A]
