from datetime import date, datetime

import pytest

POINT = "+21+105/"


def column(read, cells, delimiter="\t"):
    lines = [f'"{cell}"{delimiter}{POINT}\n' for cell in cells]
    table = read(f"value{delimiter}point\n" + "".join(lines))
    return table.columns[0][1], [row[0] for row in table.values]


@pytest.mark.parametrize(
    ("cells", "kind", "values"),
    [
        (["1", "-20", "", " 0 ", " "], "integer", [1, -20, None, 0, None]),
        (["1", "2.5", "+.5", "1e-05", "1.5E3"], "real", [1.0, 2.5, 0.5, 0.00001, 1500.0]),
        (["1,5", "2", "1,234"], "real", [1.5, 2.0, 1.234]),
        (["1.10", "1.2", "1.10"], "real", [1.1, 1.2, 1.1]),
        (["0,125"], "real", [0.125]),
        (["2024-02-29", "2024/03/01", ""], "date", [date(2024, 2, 29), date(2024, 3, 1), None]),
        (["2024-01-02T03:04:05.250"], "datetime", [datetime(2024, 1, 2, 3, 4, 5, 250_000)]),
        (["", ""], "text", [None, None]),
    ],
)
def test_a_column_takes_the_type_of_its_values(read, cells, kind, values):
    assert column(read, cells) == (kind, values)


@pytest.mark.parametrize(
    "cells",
    [
        ["007", "8"],
        ["1234567890123456"],
        ["+84912345678"],
        ["12E5"],
        ["1.1", "1.10"],
        ["2", "2.0"],
        [".5", "0.5"],
        ["-01.5"],
        ["1", "n/a"],
        ["1.5", "1,5"],
        ["1,234", "12,000"],
        ["1\n2"],
        ["nan", "inf"],
        ["1_000"],
        ["١٢"],
        ["2023-02-29"],
        ["01/02/2024"],
        ["2024-01-02T03:04:05+07:00"],
        ["1", "2024-01-02"],
    ],
)
def test_a_column_that_could_lose_something_stays_text(read, cells):
    assert column(read, cells) == ("text", cells)


def test_a_comma_is_a_decimal_mark_between_semicolons(read):
    assert column(read, ["1,234"], ";") == ("real", [1.234])
    assert column(read, ["1.200", "3"], ";") == ("text", ["1.200", "3"])
    assert column(read, ["1.200", "3.5"], ";") == ("real", [1.2, 3.5])


@pytest.mark.parametrize(("last", "kind", "first"), [("1.5", "real", 7.0), ("007", "text", "7")])
def test_the_last_row_of_a_long_table_counts(read, last, kind, first):
    found, values = column(read, ["7"] * 20_000 + [last])
    assert (found, values[0]) == (kind, first)


def test_converting_leaves_the_rows_as_they_were(read):
    table = read(f"n,point,note\n1,{POINT},\n")
    assert (table.rows, table.values) == ([["1", POINT, ""]], [[1, POINT, None]])


def test_texts_that_would_become_one_number_may_be_far_apart(read):
    assert column(read, ["1.1", *["2.5"] * 20_000, "1.10"])[0] == "text"


def test_a_long_column_of_uneven_measurements_stays_a_number(read):
    cells = [str(row / 1000) for row in range(210_000)]
    assert column(read, cells)[0] == "real"
