"""The values of a field of times."""

import pytest
from qgis.core import NULL
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from iso6709_tools.plugin.writing.times import times_of

DAY, CLOCK = QDate(2020, 1, 2), QTime(3, 4, 5)
TEXTS = [
    (QDateTime(DAY, CLOCK), "2020-01-02T03:04:05"),
    (QDateTime(DAY, QTime(3, 4, 5, 60), Qt.TimeSpec.UTC), "2020-01-02T03:04:05.060+00:00"),
    (QDateTime(DAY, CLOCK, Qt.TimeSpec.OffsetFromUTC, 7 * 3600), "2020-01-02T03:04:05+07:00"),
    (QDate(987, 1, 2), "0987-01-02"),
    (QTime(3, 4, 5, 600), "03:04:05.600"),
    (" 2020-01-02 03:04 ", "2020-01-02T03:04"),
    (2020, "2020"),
    (QDateTime(), ""),
    (NULL, ""),
    (" ", ""),
]


@pytest.mark.parametrize(
    "rows", [TEXTS, *([row] for row in TEXTS), [TEXTS[-2], TEXTS[1], TEXTS[5]]]
)
def test_a_value_has_one_text_whatever_stands_beside_it(rows):
    times, faults = times_of([value for value, _ in rows])
    assert (times, faults) == ([text for _, text in rows], {})


def test_what_is_no_time_is_a_fault_of_its_row():
    times, faults = times_of(["2020", "2020-02-30", 1.5])
    assert [bool(time) for time in times] == [True, False, False]
    assert {row: fault.code for row, fault in faults.items()} == {
        1: "not-iso-8601",
        2: "not-iso-8601",
    }
