"""The rows of workbooks, against openpyxl, LibreOffice and parts written out by hand."""

import datetime
import shutil
import subprocess
import tracemalloc
import zipfile
from itertools import zip_longest

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.comments import Comment
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from osgeo import gdal

from iso6709_tools.plugin.files import spool
from iso6709_tools.plugin.files.workbooks import shared_strings
from iso6709_tools.plugin.files.workbooks.book import Merge, Sheet
from iso6709_tools.plugin.files.workbooks.opening import is_workbook, open_workbook
from iso6709_tools.plugin.notation.messages import Iso6709Error

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
MOMENT = datetime.datetime(2024, 3, 5, 10, 30)
# A value, its format, and its text.
CELLS = [
    ("Hue\u0302\u0301  x\ny", "General", "Huế  x\ny"),
    ("1.200", "@", "1.200"),
    (12, "General", "12"),
    (0.1 + 0.2, "General", "0.3"),
    (0.00001, "0.00E+00", "0.00001"),
    (2326012.3456, "#,##0.00", "2326012.3456"),
    (0.15, "0%", "0.15"),
    (-5, '0 "days";[Red]-0 "days"', "-5"),
    (21.5, '0.0"°C"', "21.5"),
    (7, "000", "007"),
    (True, '"TRUE";"TRUE";"FALSE"', "1"),
    (MOMENT.date(), "dd/mm/yyyy", "2024-03-05"),
    (MOMENT.date(), "mmm-yy", "2024-03-05"),
    (MOMENT, "dd/mm/yyyy", "2024-03-05T10:30:00"),
    (MOMENT, "[$-409]m/d/yy\\ h:mm\\ AM/PM;@", "2024-03-05T10:30:00"),
    (MOMENT.replace(microsecond=250_000), "yyyy-mm-dd hh:mm:ss.000", "2024-03-05T10:30:00.250"),
    (MOMENT.time(), "h:mm", "10:30:00"),
    (datetime.timedelta(hours=36), "[h]:mm:ss", "36:00:00"),
    (210142.6, '00"°"00"\'"00.0\\"', "21°01'42.6\""),
    (21.0285 / 24, '[h]"°"mm"\'"ss.0\\"', "21°01'42.6\""),
    (33.8568, '0.0000"°S"', "33.8568°S"),
    (-70.5, '0.0"°E";0.0"°W"', "70.5°W"),
]


def opened(path):
    return open_workbook(path, lambda: False)


def rows(path, sheet=0):
    batches = opened(path).batches(sheet)
    return {line: row for batch in batches for line, row in zip(batch.lines, batch.rows)}


def cause(path):
    with pytest.raises(Iso6709Error) as caught:
        rows(path)
    return caught.value.code


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    """One workbook as openpyxl writes it, and as LibreOffice saves it again."""
    folder = tmp_path_factory.mktemp("books")
    book = openpyxl.Workbook()
    hidden = book.active
    hidden.title, hidden.sheet_state, hidden["A1"] = "Cũ", "hidden", "old"
    values, layout = book.create_sheet("Values"), book.create_sheet("Layout")
    book.active = 1
    for line, (value, code, _) in enumerate(CELLS, 1):
        values.cell(line, 1, value).number_format = code
    layout["B3"], layout["D3"], layout["D4"], layout["B6"] = "merged", "a", "b", "=1+1"
    layout["C6"], layout["D6"] = "=1/0", '="x"&"y"'
    layout.merge_cells("B3:C4")
    layout["D3"].comment = Comment("+10+020/", "someone")
    book.save(folder / "book.xlsx")
    book.epoch = CALENDAR_MAC_1904
    book.save(folder / "1904.xlsx")
    for suffix in ("ods", "xlsx", "xls"):
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        command = ["soffice", profile, "--convert-to", suffix, "--outdir", "again", "book.xlsx"]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return folder


@pytest.mark.parametrize("name", ["book.xlsx", "1904.xlsx", "again/book.xlsx", "again/book.ods"])
def test_values_sheets_and_merges_are_as_they_were_entered(saved, name):
    book = opened(saved / name)
    assert book.sheets == (Sheet("Cũ", hidden=True), Sheet("Values"), Sheet("Layout"))
    (batch,) = book.batches(1)
    # True is 1 in .xlsx and a word in .ods, as programs have always been given it.
    expected = ["TRUE" if v is True and name.endswith(".ods") else text for v, _, text in CELLS]
    assert [text for (text,) in batch.rows] == expected
    assert batch.texts[0] & set(range(1, 19)) == {2}
    assert book.merged(2) == [Merge(3, 4, 1, 2)]
    formulas = ["2", "#DIV/0!", "xy"] if "again" in name else ["=1+1", "=1/0", '="x"&"y"']
    assert rows(saved / name, 2) == {
        3: ["", "merged", "", "a"],
        4: ["", "", "", "b"],
        6: ["", *formulas],
    }


def test_xls_is_read_through_gdal_under_any_name(saved, tmp_path):
    path = shutil.copy(saved / "again/book.xls", tmp_path / "book.dat")
    if gdal.GetDriverByName("XLS") is None:
        assert cause(path) == "workbook-format"
        return
    assert is_workbook(path)
    assert [rows(path, 1)[line] for line in (1, 3, 12)] == [["Huế  x\ny"], ["12"], ["2024-03-05"]]
    assert rows(path, 2)[4] == ["", "", "", "b"]
    assert gdal.GetConfigOption("OGR_XLS_HEADERS") is None


texts = st.text(st.characters(min_codepoint=32, max_codepoint=0x2FF), min_size=1, max_size=8)
cells = st.none() | st.integers(-(10**14), 10**14) | st.floats(-1e9, 1e9) | texts
moments = st.datetimes(datetime.datetime(1900, 1, 2), datetime.datetime(2200, 1, 1))


@settings(max_examples=25)
@given(st.lists(st.lists(cells | moments.map(lambda m: m.replace(microsecond=0)), max_size=5)))
def test_any_sheet_reads_as_openpyxl_reads_it(tmp_path_factory, table):
    path = tmp_path_factory.getbasetemp() / "any.xlsx"
    book = openpyxl.Workbook()
    for row in table:
        book.active.append(row)
    book.save(path)
    found = rows(path)
    for row in openpyxl.load_workbook(path).active.iter_rows():
        for cell in row:
            text = "".join(found.get(cell.row, [])[cell.column - 1 : cell.column])
            if isinstance(cell.value, datetime.datetime):
                assert text == cell.value.isoformat()
            elif isinstance(cell.value, (int, float)):
                assert float(text) == pytest.approx(cell.value, rel=1e-14)
            else:
                assert text == (cell.value or "")


def zipped(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return path


def xlsx(folder, data, strings="", relations=RELATIONS, prefix=""):
    def relation(kind, target):
        return f'<Relationship Id="{kind}" Type="{relations}/{kind}" Target="{target}"/>'

    parts = {
        "_rels/.rels": f"<Relationships>{relation('officeDocument', 'b/book.xml')}</Relationships>",
        "b/_rels/book.xml.rels": f"<Relationships>{relation('worksheet', '/B/one.xml')}"
        f"{relation('chartsheet', 'c.xml')}{relation('sharedStrings', 's.xml')}</Relationships>",
    }
    for name, root, content in (
        ("b/book.xml", "workbook", '<sheet r:id="chartsheet"/><sheet r:id="worksheet"/>'),
        ("b/one.xml", "worksheet", f"<sheetData>{data}</sheetData>"),
        ("b/s.xml", "sst", strings),
    ):
        text = f'<{root} xmlns="{MAIN}" xmlns:r="{relations}">{content}</{root}>'
        if prefix:
            text = text.replace("<", "<x:").replace("<x:/", "</x:").replace("xmlns=", "xmlns:x=")
        parts[name] = text
    return zipped(folder / "book.bin", parts)


def ods(folder, data):
    names = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in (("o", "office"), ("t", "table"), ("x", "text"), ("d", "drawing"))
    )
    body = f'<o:body><o:spreadsheet><t:table t:name="a">{data}</t:table></o:spreadsheet></o:body>'
    return zipped(folder / "book.ods", {"content.xml": f"<o:content {names}>{body}</o:content>"})


@pytest.mark.parametrize(
    "options",
    [{}, {"prefix": "x"}, {"relations": "http://purl.oclc.org/ooxml/officeDocument/relationships"}],
    ids=["transitional", "prefixed", "strict"],
)
def test_every_kind_of_xlsx_cell_is_read(tmp_path, options):
    rich = "<r><t>東</t></r>\n <r><rPr><b/></rPr><t>京</t></r><rPh><t>トウキョウ</t></rPh>"
    path = xlsx(
        tmp_path,
        f"""<row><c t="s"><v>0</v></c><c/><c t="inlineStr"><is>{rich}</is></c></row><row/>
        <row><c t="s"><v> 1 </v></c><c t="e"><f>NA()</f><v>#N/A</v></c><c t="b"><v>0</v></c></row>
        <row r="9"><c r="B9" t="d"><v>2024-03-05T10:29:59.9999997Z</v></c><c><v>1.0E2</v></c></row>
        <row><c t="str"><f>""</f><v></v></c><c r="XFD10" s="1"/></row><row r="1048576"/>""",
        f"<si>{rich}</si><si><t>a_x000D_\nb_x005F_x0041__xD83D__xDE00_</t></si>",
        **options,
    )
    assert is_workbook(path)
    assert rows(path) == {
        1: ["東京", "", "東京"],
        3: ["a\nb_x0041_😀", "#N/A", "0"],
        9: ["", "2024-03-05T10:30:00", "100"],
    }


def test_ods_rows_and_cells_may_be_repeated_grouped_or_drawn_on(tmp_path):
    one = 'o:value-type="float" o:value="1"'
    drawing = "<d:frame><t:table><t:table-row><t:table-cell/></t:table-row></t:table></d:frame>"
    path = ods(
        tmp_path,
        f"""<t:shapes><d:rect><x:p>note</x:p></d:rect></t:shapes><t:table-header-rows>
        <t:table-row><t:table-cell>{drawing}<x:p>a<x:s x:c="2"/>b<x:tab/></x:p>
        <x:p>c</x:p></t:table-cell></t:table-row></t:table-header-rows>
        <t:table-row t:number-rows-repeated="50000"><t:table-cell/></t:table-row>
        <t:table-row-group><t:table-row t:number-rows-repeated="2"><t:covered-table-cell/>
        <t:table-cell t:number-columns-repeated="2" {one}/>
        <t:table-cell t:number-columns-repeated="16000"/></t:table-row></t:table-row-group>""",
    )
    assert rows(path) == {1: ["a  b\t\nc", "", ""], 50002: ["", "1", "1"], 50003: ["", "1", "1"]}


def test_memory_does_not_grow_with_the_sheet(tmp_path, monkeypatch):
    monkeypatch.setattr(shared_strings, "_BYTES_IN_MEMORY", 1000)
    monkeypatch.setattr(spool, "_BYTES_IN_MEMORY", 1000)

    def peak(count):
        path = xlsx(
            tmp_path,
            "".join(f'<row><c t="s"><v>{count - 1 - n}</v></c></row>' for n in range(count)),
            "".join(f"<si><t>{n:é>500}</t></si>" for n in range(count)),
        )
        book = opened(path)
        tracemalloc.start()
        for _ in range(2):
            texts = (text for batch in book.batches(0) for (text,) in batch.rows)
            pairs = zip_longest(texts, reversed(range(count)))
            assert all(text == f"{n:é>500}" for text, n in pairs)
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    assert peak(15_000) < 1.2 * peak(5000)


@pytest.mark.parametrize(
    ("data", "code"),
    [
        ("<row><c><v>1</v></row>", "damaged-workbook"),
        ('<row><c t="s"><v>3</v></c></row>', "damaged-workbook"),
        ('<row><c t="s"><v>-1</v></c></row>', "damaged-workbook"),
        ('<row r="x"/>', "damaged-workbook"),
        ('<row><c r="XFD1"><v>1</v></c></row>', "too-many-columns"),
        ("<row/>" * 6_000_000, "workbook-too-large"),
        (f'<row><c t="str"><v>{"x" * (5 << 20)}</v></c></row>', "line-too-long"),
    ],
    ids=lambda value: value[:30],
)
def test_a_faulty_xlsx_sheet_is_refused(tmp_path, data, code):
    assert cause(xlsx(tmp_path, data, "<si><t>a</t></si>")) == code


@pytest.mark.parametrize(
    ("repeats", "cell", "code"),
    [
        (10**9, "><x:p>a</x:p>", "workbook-too-large"),
        (1, ' t:number-columns-repeated="999999999"><x:p>a</x:p>', "too-many-columns"),
        (1, '><x:p><x:s x:c="999999999"/></x:p>', "line-too-long"),
        ("many", ">", "damaged-workbook"),
    ],
)
def test_an_ods_sheet_cannot_unfold_without_bound(tmp_path, repeats, cell, code):
    row = f'<t:table-row t:number-rows-repeated="{repeats}"><t:table-cell{cell}</t:table-cell>'
    assert cause(ods(tmp_path, row + "</t:table-row>")) == code


def test_a_password_or_another_format_is_named(tmp_path):
    path = tmp_path / "book.xlsx"
    header = bytes.fromhex("d0cf11e0a1b11ae1").ljust(512, b"\0")
    path.write_bytes(header + "EncryptedPackage".encode("utf-16-le"))
    assert cause(path) == "encrypted-workbook"
    manifest = {"META-INF/manifest.xml": "<m><m:encryption-data/></m>", "content.xml": "?"}
    assert cause(zipped(tmp_path / "book.ods", manifest)) == "encrypted-workbook"
    main = f'<Relationship Id="a" Type="{RELATIONS}/officeDocument" Target="xl/workbook.bin"/>'
    binary = zipped(tmp_path / "book.xlsb", {"_rels/.rels": main, "xl/workbook.bin": "?"})
    assert cause(binary) == "workbook-format"
    assert not is_workbook(zipped(tmp_path / "other.zip", {"a.csv": "a"}))


@settings(max_examples=60)
@given(
    st.sampled_from(["book.xlsx", "again/book.ods"]), st.integers(4, 20_000), st.binary(max_size=4)
)
def test_any_damage_gives_the_same_rows_or_our_error(saved, name, place, new):
    data = bytearray((saved / name).read_bytes())
    place %= len(data)
    data[place : place + len(new) if new else None] = new
    (saved / "damaged").write_bytes(data)
    try:
        found = rows(saved / "damaged", 1)
    except Iso6709Error:
        return
    assert found == rows(saved / name, 1)
