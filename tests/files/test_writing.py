import csv
import errno
import os
import unicodedata
from datetime import date, datetime, time, timezone
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from osgeo import ogr

from iso6709_tools.plugin.files import XmlPoint, open_output, replacing
from iso6709_tools.plugin.files.workbooks import writing as xlsx_writing
from iso6709_tools.plugin.files.workbooks.parts import SheetLayout
from iso6709_tools.plugin.notation.messages import Iso6709Error

A = "+21.0285+105.8542/"
TUPLE = XmlPoint("urn:ogc:def:crs:EPSG::4326", ("21.0285 105.8542",))


def write(path, names, rows, **options):
    """Write rows whose last value is the point, and return the counts in the notes."""
    with open_output(path, names, len(names) - 1, **options) as output:
        output.write([])
        output.write(rows)
    return {note.code: dict(note.arguments)["count"] for note in output.notes}


def csv_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def test_csv_has_a_mark_quotes_and_windows_line_ends(tmp_path):
    write(tmp_path / "a.CSV", ["tên", "p"], [['Huế, "cố đô"', A], [None, None]])
    expected = f'\ufefftên,p\r\n"Huế, ""cố đô""",{A}\r\n,\r\n'
    assert (tmp_path / "a.CSV").read_bytes() == expected.encode()


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (True, "true"),
        (-5, "-5"),
        (-0.25, "-0.25"),
        (float("nan"), ""),
        (date(2024, 1, 2), "2024-01-02"),
        (time(3, 4, 5, 250_000), "03:04:05.250"),
        (datetime(2024, 1, 2, 3, 4, tzinfo=timezone.utc), "2024-01-02T03:04:00+00:00"),
        (b"\x01\xff", "01ff"),
        ({"đ": [1, None]}, '{"đ": [1, null]}'),
        ("-12.5", "-12.5"),
        ("+84912345678", "+84912345678"),
    ],
)
def test_values_are_written_as_plain_text(tmp_path, value, text):
    assert write(tmp_path / "a.csv", ["v", "p"], [[value, A]]) == {}
    assert csv_rows(tmp_path / "a.csv")[1] == [text, A]


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", " =1", "＝1"])
def test_formulas_are_made_safe_unless_told_otherwise(tmp_path, text):
    path = tmp_path / "a.csv"
    assert write(path, [text, "p"], [[text, A]]) == {"made-safe": 2}
    assert csv_rows(path) == [["'" + text, "p"], ["'" + text, A]]
    assert write(path, [text, "p"], [[text, A]], safe=False) == {}
    assert csv_rows(path) == [[text, "p"], [text, A]]


TEXT = st.text(st.sampled_from("ab1 ,;\"'\n\r\t<>&=#_đ"), max_size=6)


@given(rows=st.lists(st.lists(TEXT, min_size=3, max_size=3)), width=st.integers(1, 3))
def test_pythons_csv_reader_gets_back_what_was_written(tmp_path, rows, width):
    rows = [row[:width] for row in rows]
    write(tmp_path / "a.csv", list("abc"[:width]), rows, safe=False)
    assert csv_rows(tmp_path / "a.csv")[1:] == rows


def test_plain_text_has_only_the_strings(tmp_path):
    write(tmp_path / "a.txt", ["v", "p"], [[1, A], [2, "50°N 95°W"]])
    assert (tmp_path / "a.txt").read_bytes() == f"{A}\n50°N 95°W\n".encode()


def test_gdal_reads_the_types_of_a_workbooks_cells(tmp_path):
    values = ["=1+1 <&> Huế", 7, 0.5, 2**60, date(2024, 1, 2), datetime(2024, 1, 2, 3, 4, 5), None]
    names = [f"c{n}" for n in range(30)]
    write(tmp_path / "a.xlsx", names, [[*values, *["007"] * 22, A]])
    book = ogr.Open(str(tmp_path / "a.xlsx"))
    row = book.GetLayer(0).GetNextFeature().items()
    assert list(row) == names
    assert list(row.values()) == [
        *values[:3],
        "1152921504606846976",
        "2024/01/02",
        "2024/01/02 03:04:05",
        None,
        *["007"] * 22,
        A,
    ]


@pytest.mark.parametrize("rows", [[[A]] * 3, [["x" * 32_768]], [["😀" * 16_384]]])
def test_a_workbook_is_never_truncated(tmp_path, monkeypatch, rows):
    monkeypatch.setattr(xlsx_writing, "MAX_ROWS", 3)
    with pytest.raises(Iso6709Error, match="does not fit"):
        write(tmp_path / "a.xlsx", ["p"], rows)
    assert not list(tmp_path.iterdir())


def test_xml_has_the_layout_of_annex_f(tmp_path):
    line = XmlPoint("x:1", ("1 2", "3 4"))
    notes = write(tmp_path / "a.xml", ["name", "site"], [["a\x01", line], ["b", None]])
    first, second = ElementTree.parse(tmp_path / "a.xml").findall("member/Feature")
    gpl = "{http://www.isotc211.org/2006/gpl}"
    tuples = first.findall(f"site/{gpl}GPL_CoordinateTuple/{gpl}tuple")
    assert [(t.get("srsName"), t.text) for t in tuples] == [("x:1", "1 2"), ("x:1", "3 4")]
    assert first.get("{http://www.opengis.net/gml/3.2}id") == "f1"
    assert (first.findtext("name"), second.findtext("name")) == ("a\ufffd", "b")
    assert notes == {"replaced-characters": 1}


NAMES = st.sampled_from(["tuple", "field", "gml_id", "position", "GPL_x", "a:b", "Feature", "tên"])


@given(st.dictionaries(NAMES | TEXT.map(str.strip).filter(bool), TEXT | st.just(A), max_size=5))
def test_xml_reads_back_under_the_same_names(read, tmp_path, fields):
    write(tmp_path / "a.xml", [*fields, "the point"], [[*fields.values(), TUPLE]])
    table = read(tmp_path / "a.xml")
    (row,) = table.rows
    found = dict(zip(table.names, row))
    assert {name: found[unicodedata.normalize("NFC", name)] for name in fields} == fields
    assert table.points == ["21.0285 105.8542 <urn:ogc:def:crs:EPSG::4326>"]


@pytest.mark.parametrize("suffix", [".csv", ".txt", ".xlsx", ".xml"])
def test_a_cancelled_export_leaves_the_old_file(tmp_path, suffix):
    path = tmp_path / f"a{suffix}"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt), open_output(path, ["p"], 0) as output:
        output.write([[None]])
        raise KeyboardInterrupt
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize(
    ("name", "code"),
    [("a.shp", "unknown-format"), ("absent/a.csv", "cannot-list"), ("d.csv", "cannot-write")],
)
def test_a_bad_destination_is_refused(tmp_path, name, code):
    (tmp_path / "d.csv").mkdir()
    with pytest.raises(Iso6709Error) as caught:
        write(tmp_path / name, ["p"], [[A]])
    assert caught.value.code == code


@pytest.mark.parametrize(("number", "words"), [(errno.EACCES, "open in"), (errno.ENOSPC, "full")])
def test_a_locked_file_or_a_full_disk_is_explained(tmp_path, monkeypatch, number, words):
    def fail(*_):
        raise OSError(number, "")

    monkeypatch.setattr(Path, "replace", fail)
    with pytest.raises(Iso6709Error, match=words):
        write(tmp_path / "a.csv", ["p"], [[A]])
    assert not list(tmp_path.iterdir())


@pytest.mark.skipif(os.name == "nt", reason="POSIX permissions and links")
def test_replacing_keeps_permissions_and_links(tmp_path):
    old, link, new, usual = (tmp_path / f"{name}.html" for name in "abcd")
    old.touch(0o640)
    usual.touch()
    link.symlink_to(old)
    for path in (link, new):
        with replacing(path) as temporary:
            assert temporary.suffix == ".html"
            temporary.write_text("new")
    assert (old.read_text(), old.stat().st_mode & 0o777, link.is_symlink()) == ("new", 0o640, True)
    assert new.stat().st_mode == usual.stat().st_mode


def test_a_sheet_with_a_layout_is_ready_to_print(tmp_path):
    layout = SheetLayout(
        "Thửa <1>: a/b", ["Title", "=1+1"], ["No.", "X (m)"], [6, 14], [None, 3], starts=0
    )
    with open_output(tmp_path / "a.xlsx", ["corner", "north"], 1, layout=layout) as output:
        output.write([[1, 2326000.5], [2, None]])
    sheet = openpyxl.load_workbook(tmp_path / "a.xlsx")["Thửa <1>  a b"]
    assert list(sheet.values) == [
        ("Title", None),
        ("=1+1", None),
        ("No.", "X (m)"),
        ("corner", "north"),
        (1, 2326000.5),
        (2, None),
    ]
    assert (sheet["A2"].data_type, sheet["B5"].number_format) == ("s", "0.000")
    assert sheet["A1"].font.b
    assert sheet.row_dimensions[4].hidden
    assert [sheet[cell].border.top.style for cell in ("B5", "B6")] == ["medium", "thin"]
    assert (sheet.freeze_panes, sheet.print_title_rows.replace("$", "")) == ("A5", "3:3")
