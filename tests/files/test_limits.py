"""Hostile files, read in a process whose memory and processor time are capped."""

import subprocess
import sys
from pathlib import Path

import pytest

pytest.importorskip("resource")

A = "+21.0285+105.8542/"
MEGA = 1 << 20
PROGRAM = """
import resource, sys
from pathlib import Path
resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20))
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))
from plugin.files import TableOptions, Types, open_output, open_table
from plugin.notation.messages import Iso6709Error
try:
    if sys.argv[2] == "write":
        with open_output(Path(sys.argv[1]), ["p"], 0) as output:
            output.write([[str(n)] for n in range(50_000)])
    table = open_table(sys.argv[1], TableOptions(), lambda text: text.startswith("+21."))
    table.use((int(table.sample()[0][0] == "#a"),), joined=False)
    types, count = Types(table), 0
    for batch in table.batches():
        types.add(batch)
        count += len(batch.rows)
    print(count)
except Iso6709Error as error:
    print(error.code)
"""


def outcome(path, action="read"):
    command = [sys.executable, "-B", "-c", PROGRAM, str(path), action]
    result = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return result.stdout.strip()


@pytest.mark.parametrize(
    ("start", "expected"),
    [("", "binary-file"), ("x", "line-too-long"), ("<a b='", "line-too-long")],
)
def test_a_gigabyte_in_one_line_is_refused(tmp_path, start, expected):
    with (tmp_path / "a.csv").open("wb") as file:
        file.write(start.encode().ljust(40 * MEGA, b"x") if start else b"")
        file.truncate(1 << 30)
    assert outcome(tmp_path / "a.csv") == expected
    (tmp_path / "a.csv").unlink()


@pytest.mark.parametrize(
    ("start", "piece", "count", "expected"),
    [
        ("", "<a>", MEGA, "xml-too-deep"),
        (A, ",x", 4 * MEGA, "too-many-columns"),
        (f"{A},", '"', 2 * MEGA, "1"),
        (f"{A},", "1", 2 * MEGA, "1"),
        (f"{A},", " ", 2 * MEGA, "1"),
        (f"{A},a", "\u0301\u0323", MEGA // 2, "1"),
        (f'{A},"', "\n", MEGA, "1"),
        ("", f'{A},"a\n', 50_000, "50000"),
        ("", f'{A},a","b\n', 50_000, "50000"),
        ("", "# a\n", 200_000, "0"),
        ("", f"#a,{A}\n", 50_000, "50000"),
        ("", "1°", MEGA, "1"),
        (f"{A}\n", "a" + " " * MEGA + "b\n", 2, "3"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_no_repetition_takes_quadratic_time(tmp_path, start, piece, count, expected):
    (tmp_path / "a.csv").write_bytes((start + piece * count).encode())
    assert outcome(tmp_path / "a.csv") == expected


@pytest.mark.parametrize("name", ["a.csv", "a.xlsx"])
def test_running_out_of_room_leaves_the_old_file(tmp_path, name):
    (tmp_path / name).write_text("old")
    assert outcome(tmp_path / name, "write") == "disk-full"
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]
