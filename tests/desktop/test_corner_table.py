"""A parcel becomes a corner table in a workbook, in the real desktop."""

import openpyxl


def test_a_parcel_becomes_a_workbook_in_four_clicks(play, language, tmp_path):
    found = play("corner_table", language)
    assert found["clicks to the workbook"] <= 4  # with the one that selects the parcel
    (path,) = tmp_path.glob("Tờ 7*.xlsx")
    assert path.name in found["notice"]
    rows = [row for sheet in openpyxl.load_workbook(path) for row in sheet.values]
    north_then_east = [
        pair for row in rows for pair in zip(row, row[1:]) if pair[0] in range(1192000, 1192030)
    ]
    assert north_then_east == [
        (1192000, 602000),
        (1192020, 602000),
        (1192024, 602005),
        (1192020, 602030),
        (1192000, 602030),
    ]
    assert any(660 in row for row in rows)  # the area: 30 by 20, and a triangle of 30 by 4
    assert any("105°45" in str(row) for row in rows)
    assert found["labelled corners"] == 5
