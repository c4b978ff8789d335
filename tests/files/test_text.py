import codecs

import pytest

from iso6709_tools.plugin.files import TableOptions, mangled, open_table, unique_names
from iso6709_tools.plugin.notation.messages import Iso6709Error

A, B = "+21.0285+105.8542/", "-33.8568+151.2153/"
COMMAS = "+4012,22-07500,25CRSWGS_84/"
HUMAN = "50°40'46,461\"N 95°48'26,533\"W 1 123,45m"
WKT = '+530000+6760000CRS2d<PROJCRS["a, b",BASEGEOGCRS["c",DATUM["d"]]]>/'
CLEAN = f"name,point,count\nHà Nội,{A},1\nSydney,{B},2\n"


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.rstrip(),
        CLEAN + "\x1a",
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\n\n,,\n  \n"),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replace(",", ";"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "|"),
        CLEAN.replace("ộ", "o\u0323\u0302"),
        CLEAN.replace("Sydney", ' "Sydney" '),
        CLEAN.replace("Sydney", "name,point,count\nSydney"),
        "sep=:\n" + CLEAN.replace(",", ":"),
        "Survey points\n\n" + CLEAN,
        "Survey, March 2024,,\nBy,me\n" + CLEAN,
        "2024 survey\n" + CLEAN,
        f"{A}\n" + CLEAN,
        '# a "remark, with; all|marks\n# more\n' + CLEAN + "# the end\n",
        "# remark\n" * 500 + CLEAN,
        f"```csv\n{CLEAN}```\n",
        codecs.BOM_UTF8 + CLEAN.encode(),
        *(CLEAN.encode(name) for name in ("utf-16", "utf-16-le", "utf-16-be", "utf-32")),
    ],
    ids=lambda content: ascii(content[:30]),
)
def test_an_ordinary_file_reads_as_a_clean_one(read, content):
    table = read(content)
    assert table.columns == [("name", "text"), ("point", "text"), ("count", "integer")]
    assert table.values == [["Hà Nội", A, 1], ["Sydney", B, 2]]
    assert not table.problems


@pytest.mark.parametrize(
    ("encoding", "written", "expected"),
    [
        ("windows-1258", "Ha\u0300 Nô\u0323i", "Hà Nội"),
        ("windows-1258", "Đà Nă\u0303ng", "Đà Nẵng"),
        ("windows-1258", "Sơn La", "Sơn La"),
        *(("windows-1251", name, name) for name in ("Москва", "НОВОСИБИРСК", "Нижний Новгород")),
        *(("windows-1256", name, name) for name in ("القاهرة", "الرياض", "بيروت دمشق")),
        *(("windows-1252", name, name) for name in ("São Tomé", "Forlì però", "Ísafjörður")),
    ],
)
def test_a_code_page_is_guessed_and_the_guess_is_told(read, encoding, written, expected):
    table = read(f"name,point\n{written},{A}\n".encode(encoding))
    assert table.rows == [[expected, A]]
    assert encoding in table.notes["guessed-encoding"]


def test_the_only_accent_may_come_late(read):
    table = read((f"a,{A}\n" * 20_000 + f"Zürich,{B}\n").encode("cp1252"))
    assert table.rows[-1] == ["Zürich", B]


def test_a_chosen_encoding_is_no_guess(read):
    table = read(f"name,point\n東京,{A}\n".encode("shift_jis"), encoding="Shift_JIS")
    assert (table.rows, table.notes) == ([["東京", A]], {})


def test_json_that_a_guessed_encoding_spoils_is_told_so(read, refusal):
    content = f'[{{"name": "地表", "point": "{A}"}}]'.encode("shift_jis")
    assert "Set ENCODING" in str(refusal(content, "a.json"))
    assert read(content, "a.json", encoding="shift_jis").rows == [["地表", A]]


def test_a_stray_byte_rejects_only_its_row(read):
    table = read(f"Thừa Thiên Huế,{A}\n".encode() + b"\xff," + B.encode())
    assert table.rows == [["Thừa Thiên Huế", A], ["\ufffd", B]]
    assert table.problems == {2: "wrong-encoding"}


def test_lines_are_those_of_an_editor(read):
    table = read(f'sep=,\nTitle\n\nname,point\n"two\nlines",{A}\n\n# remark\nb,{B}\n')
    assert table.lines == [5, 9]
    assert table.rows[0][0] == "two\nlines"
    assert "2. The first is line 2" in table.notes["skipped-lines"]


@pytest.mark.parametrize("header", ["", "point\n"])
@pytest.mark.parametrize(
    "strings",
    [
        [A],
        [COMMAS, COMMAS],
        ["+40-075,5/", "+41-075,5/"],
        ["+40,20361-75,00417", "+40,5-75,5"],
        ["+40-075/", "+40-075,5"],
        ["+40.5,-075.5/", "+40.5-075.5,+10CRSWGS_84/"],
        [HUMAN, HUMAN],
        ["+13.1+9.2", "-37.8+75.7"],
        [f"{A} near the gate"],
        ["50°N 95°W 978,90m", "50°N, 95°W"],
        [WKT, WKT],
        [A, COMMAS, HUMAN, "faulty, this; one", WKT],
    ],
)
def test_one_string_to_a_line_comes_through_whole(read, header, strings):
    table = read(header + "\n".join(strings), "points.txt")
    assert table.rows == [[string] for string in strings]
    assert not table.problems


@pytest.mark.parametrize("delimiter", ";\t|")
@pytest.mark.parametrize("string", [COMMAS, HUMAN, WKT, "+40-075,5/"])
def test_commas_and_quotes_in_a_string_do_not_hide_the_delimiter(read, delimiter, string):
    assert read(f"{string}{delimiter}a, b\n" * 2).rows == [[string, "a, b"]] * 2


@pytest.mark.parametrize("string", [COMMAS, "+40-075,5/", "+40,20361-75,00417/", HUMAN, WKT])
@pytest.mark.parametrize("header", ["", "name,point,note,a,b,c\n", "name,point,note\n"])
def test_a_string_split_by_commas_is_rejected(read, header, string):
    table = read(f"{header}a,{A},x\nb,{string},y\nc,{B},z\n")
    assert list(table.problems) == [3 if header else 2]
    assert table.points[::2] == [A, B]


def test_split_strings_never_swallow_the_cells_after_them(read):
    table = read(f"point,name\n{COMMAS},a\n{COMMAS},b\n")
    assert table.problems == {2: "split-string", 3: "split-string"}


@pytest.mark.parametrize("row", ["b,+40-075,5,7", f"b,{B},1,5", f"Paris, Texas,{B},7"])
def test_a_row_whose_cells_may_have_shifted_is_rejected(read, row):
    table = read(f"name,point,depth\na,{A},1\n{row}\n")
    assert table.problems == {3: "shifted-cells"}
    assert table.values[0] == ["a", A, 1, None]


def test_a_number_after_an_unterminated_string_needs_a_header_or_a_delimiter(read, refusal):
    assert refusal("+4230+00131,5\n").code == "unclear-delimiter"
    assert read("+4230+00131,5\n", delimiter="none").rows == [["+4230+00131,5"]]
    assert read("+4230+00131,5\n", delimiter="comma").rows == [["+4230+00131", "5"]]
    table = read("point,count\n+4230+00131,5\n")
    assert (table.values, table.problems) == ([["+4230+00131", 5]], {})


def test_ragged_rows_are_kept(read):
    table = read(f"name,point,note\na,{A}\nb,{B},x,extra\nc\n")
    assert table.names == ["name", "point", "note", "field_4"]
    assert table.values == [["a", A, None, None], ["b", B, "x", "extra"], ["c", None, None, None]]
    assert not table.problems
    assert "Line 3" in table.notes["shifted-cells"]


@pytest.mark.parametrize(
    "cell", ["50°40'46\"N 95°48'26\"W", '"50°40\'46"N 95°48\'26"W"', '"50°40\'46""N 95°48\'26""W"']
)
def test_seconds_marks_are_not_quotes(read, cell):
    assert read(f"a,{cell},b\n" * 2).rows == [["a", "50°40'46\"N 95°48'26\"W", "b"]] * 2


@pytest.mark.parametrize("later", ["plain", '"quoted"', 'inch"'])
def test_an_unclosed_quote_spoils_only_its_line(read, later):
    table = read(f'point,name\n{A},"open\n{B},next\n{A},{later}\n')
    assert table.points == [A, B, A]
    assert table.problems == {2: "unclosed-quote"}


def test_a_cell_may_start_with_a_quoted_word(read):
    table = read(f'point,name,note\n{A},"Big" hill,"x"\n')
    assert (table.rows, table.problems) == ([[A, '"Big" hill', "x"]], {})


@pytest.mark.parametrize(
    "first",
    ["Hanoi,", "Hanoi,n/a", "Hanoi,21.03 105.85", "Hanoi,#NAME?", "Hanoi,+99+105/", "Hanoi"],
)
def test_a_faulty_first_row_is_no_header(read, first):
    table = read(f"{first}\nSydney,{B}\n")
    assert (table.names, table.lines) == (["field_1", "field_2"], [1, 2])


@pytest.mark.parametrize(
    "content",
    [
        f"1,lost\n2,{B}\n",
        f"n/a,lost\n2,{B}\n",
        f"well,lost\nwell,{B}\n",
        f"{A}\na,point\n",
        f"not a location\n{B}\n",
        f"a,35°65'N, 139°E,5\nb,{B},5\n",
    ],
)
def test_a_first_row_like_the_others_is_no_header(read, content):
    assert read(content).lines == [1, 2]


def test_faulty_rows_below_the_header_are_data(read):
    table = read(f",where,\nx,to be found,y\nb,{B},\n")
    assert table.points[-2:] == ["to be found", B]


def test_an_uncertain_header_is_told(read):
    table = read(f"site,where\nb,{B}\n")
    assert table.names == ["site", "where"]
    assert "site, where" in table.notes["guessed-header"]


def test_a_number_sign_may_start_a_header_or_data(read):
    table = read(f"#,point\n#1,{A}\n#2,\n# remark\n")
    assert (table.names, table.rows) == (["#", "point"], [["#1", A], ["#2", ""]])


def test_a_spreadsheet_error_is_no_comment(read):
    assert read(f"{A}\n#NAME?\n").points == [A, "#NAME?"]


def test_headers_become_unique(read):
    table = read(f"Name,name,,point,name_2\na,b,c,{A},d\n")
    assert table.names == ["Name", "name_3", "field_3", "point", "name_2"]


def test_reserved_names_are_avoided_in_any_case():
    assert unique_names(["FID", "a", ""], ["fid", "field_3"]) == ["FID_2", "a", "field_3_2"]


@pytest.mark.parametrize(
    ("columns", "expected"),
    [("TO", (1,)), ("2", (1,)), ("to; from", (1, 0)), ("1,2,1", (0, 1)), ("from,to", (2,))],
)
def test_columns_are_chosen_by_name_or_number(read, columns, expected):
    table = read(f"from;to;from,to\n{A};{B};{A}\n", columns=columns)
    assert table.table.point_columns == expected


def test_other_columns_of_strings_are_told(read):
    table = read(f"from,to\n{A},{B}\n")
    assert table.points == [A]
    assert table.notes["other-columns"].endswith(": to.")


def test_strings_are_found_beyond_the_sample(read):
    table = read("name;where\n" + "2020-01-02;\n" * 30_000 + f"last;{A}\n")
    assert (table.names, len(table.rows), table.points[-1]) == (["name", "where"], 30_001, A)


@pytest.mark.parametrize("content", ["a,b\nx,+99+105/\n", "a,iso6709\nx,nonsense\n"])
def test_a_column_of_faulty_strings_is_chosen(read, content):
    table = read(content)
    assert (table.table.point_columns, table.lines) == ((1,), [2])


@pytest.mark.parametrize(
    ("content", "options", "code"),
    [
        ("", {}, "empty-file"),
        ("\ufeff\n \n", {}, "empty-file"),
        ("name,point\n", {}, "empty-file"),
        (bytes(range(256)) * 9, {}, "binary-file"),
        (b"PK\x03\x04" + bytes(99), {}, "binary-file"),
        ("name,age\nAn,3\n", {}, "no-strings"),
        ("a;21,03;105,85\n", {}, "weak-coordinates"),
        ("name,point\na,126.8827\n", {}, "mangled-cell"),
        ("a,b\nx,#NAME?\n", {}, "mangled-cell"),
        (CLEAN, {"columns": "place"}, "unknown-column"),
        (CLEAN, {"columns": "4"}, "unknown-column"),
        (CLEAN, {"delimiter": "dots"}, "unknown-delimiter"),
        *((CLEAN, {"encoding": name}, "unknown-encoding") for name in ("x", "zip", "punycode")),
        (A + ",x" * 2000, {}, "too-many-columns"),
        (CLEAN * 200 + A + ",x" * 2000, {}, "too-many-columns"),
        (CLEAN + "x" * (4 * 2**20 + 1) + f",{A}", {}, "line-too-long"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_a_refusal_names_its_cause(refusal, content, options, code):
    assert refusal(content, **options).code == code


@pytest.mark.parametrize("line", ["a long remark, with commas " * 4, A * 6])
@pytest.mark.parametrize("before", ["", f"a,{A}\n" * 300], ids=["first row", "later row"])
def test_a_quoted_cell_past_the_limit_is_one_refusal(refusal, before, line):
    cell = f"{line}\n" * 45_000
    assert refusal(f'name,point\n{before}b,"{cell}"\nc,{B}\n').code == "line-too-long"


def test_an_unclosed_quote_in_a_large_file_is_no_such_cell(read):
    table = read(f'point,name\n{A},"open\n' + f"{B},{'x' * 200}\n" * 22_000)
    assert (len(table.rows), table.problems) == (22_001, {2: "unclosed-quote"})


def test_a_quoted_cell_may_have_more_lines_than_the_sample(read):
    track = "\n".join([A] * 500)
    assert read(f'name,track\na,"{track}"\nb,{B}\n').rows == [["a", track], ["b", B]]


def test_a_missing_file_or_a_folder_is_refused(refusal, tmp_path):
    assert refusal(tmp_path / "absent.csv").code == refusal(tmp_path).code == "cannot-read"


def test_the_search_for_strings_can_be_cancelled(tmp_path):
    (tmp_path / "a.csv").write_text("a,b\n" * 1000)
    with pytest.raises(Iso6709Error, match="cancelled"):
        open_table(str(tmp_path / "a.csv"), TableOptions(), lambda text: False, lambda: True)


def test_progress_rises_to_one(read):
    progress = [batch.progress for batch in read(f"a,{A}\n" * 20_000).table.batches()]
    assert progress == sorted(progress)
    assert progress[0] < 0.5 < progress[-1] == 1


@pytest.mark.parametrize("text", ["126.8827", "-35", "1,2E+05", "#NAME?", "#ИМЯ?", "Err:509"])
def test_a_spreadsheets_leavings_are_recognised(text):
    assert text in mangled(text).render()


@pytest.mark.parametrize("text", ["", "Hanoi", "+99+105/", "#12"])
def test_other_faults_are_not_blamed_on_a_spreadsheet(text):
    assert mangled(text) is None


def test_the_time_zone_table_gives_its_places(read, shared):
    table = read(shared / "data" / "zone1970.tab")
    assert (len(table.rows), table.problems) == (312, {})
    assert table.values[:2] == [
        ["AD", "+4230+00131", "Europe/Andorra", None],
        ["AE,OM,RE,SC,TF", "+2518+05518", "Asia/Dubai", "Crozet"],
    ]
