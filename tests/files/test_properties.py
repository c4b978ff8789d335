import csv
import io

from hypothesis import assume, given
from hypothesis import strategies as st

from iso6709_tools.plugin.files.text import reading as text_module
from iso6709_tools.plugin.files.text.splitting import Splitter
from iso6709_tools.plugin.notation.messages import Iso6709Error

A = "+21.0285+105.8542/"
CELLS = [A, A, "+40-075", "5", "5/", "+40,5-075,5/", "50°40'46\"N 95°W", "point", "a", "", " "]
ODD_CELLS = ["#", "# a/", "#NAME?", "<", ">/", "2024-01-02", "1,5", "\x1a", "\0", "e\u0301", "sep="]
MARKS = [",", ",", ";", "\t", "|", "\n", "\n", "\r\n", '"', '""', " "]


def soup(pieces):
    return st.lists(st.sampled_from(pieces), max_size=30).map("".join)


def flat(batches):
    return [
        (line, row, batch.problems.get(index))
        for batch in batches
        for index, (line, row) in enumerate(zip(batch.lines, batch.rows))
    ]


@given(
    st.lists(soup(['"', '"', '""', ",", ";", " ", "\n", "a", "1", "N"]), min_size=1, max_size=3),
    st.sampled_from([",", ";", " ", ""]),
)
def test_quick_splitting_equals_careful_splitting_of_the_whole(blocks, delimiter):
    quick = Splitter(blocks, delimiter).batches()
    careful = Splitter(["\n".join(blocks)], delimiter).batches(quick=False)
    assert flat(quick) == flat(careful)


@given(
    rows=st.lists(st.lists(st.sampled_from(CELLS + ODD_CELLS), min_size=2, max_size=3)),
    block=st.integers(1, 60),
    first=st.sampled_from(["point,a\n", "a,point,b\n", ""]),
)
def test_quick_screening_equals_careful_screening(read, monkeypatch, rows, block, first):
    start = first + (f"a,{A},b\n" if "b" in first else f"{A},a\n")
    content = start + "\n".join(map(",".join, rows))
    assume(content.count("\0") < 2)
    table = read(
        content, delimiter=",", encoding="utf-8", columns="2" if "b" in first else "1"
    ).table
    with monkeypatch.context() as patch:
        patch.setattr(text_module, "BLOCK", block)
        quick = flat(table.batches())
    assert quick == flat(table.batches(quick=False))


@given(
    st.lists(
        st.tuples(
            soup(["a", "1", *MARKS[:6], '"', " ", "#"]),
            st.sampled_from([A, "+40,5-075,5/", "50°40'46,5\"N 95°W", "+4230+00131"]),
            soup(["a", "1", *MARKS[:6], '"', " "]),
        ).map(list),
        min_size=1,
        max_size=5,
    ),
    st.sampled_from(",;\t|"),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
)
def test_what_pythons_csv_writer_writes_is_read_unchanged(read, rows, delimiter, quoting):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter, quoting=quoting).writerows([["a", "point", "b"], *rows])
    table = read(file.getvalue())
    assert (table.rows, table.problems) == (rows, {})


@given(soup(CELLS + ODD_CELLS + MARKS) | st.binary(), st.sampled_from(["", "", "2", "point"]))
def test_any_file_gives_rows_or_our_error(read, content, columns):
    try:
        table = read(content, columns=columns)
    except Iso6709Error as error:
        assert str(error)
    else:
        assert table.lines == sorted(set(table.lines))
        assert all(len(row) == len(table.names) for row in table.values)
        assert all(point is None or isinstance(point, str) for point in table.points)


ELEMENTS = st.recursive(
    st.sampled_from([A, "1 2", "", "x", "&amp;", "<", "<!-- -->"]),
    lambda inner: st.builds(
        lambda name, attribute, content: f"<{name}{attribute}>{''.join(content)}</{name}>",
        st.sampled_from(["a", "b", "g:tuple", "GPL_CoordinateTuple", "field"]),
        st.sampled_from(["", ' g:id="1"', ' srsName="x"', ' name=""', ' x:href="#"']),
        st.lists(inner, max_size=3),
    ),
)


@given(ELEMENTS)
def test_any_xml_gives_each_of_its_tuples_or_our_error(read, content):
    try:
        table = read(f"<root>{content}</root>", "a.xml")
    except Iso6709Error as error:
        assert error.code == "bad-xml" or (
            error.code == "no-strings" and "<g:tuple>1 2</" not in content
        )
    else:
        found = [point for point in table.points if point.startswith("1 2")]
        assert len(found) >= content.count("<g:tuple>1 2</")
        assert all(len(row) == len(table.names) for row in table.rows)
