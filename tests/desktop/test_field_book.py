"""A field book that names no zone becomes parcels, in the real desktop."""

import pytest

FIELD_BOOK = """BẢNG KÊ TỌA ĐỘ;;;;
Thửa;Điểm;X (m);Y (m);H (m)
12;1;1192000,00;602000,00;5,21
;2;1192020,00;602000,00;5,34
;3;1192024,00;602005,00;5,30
;4;1192020,00;602030,00;5,18
;5;1192000,00;602030,00;5,02
13;1;1192000,00;602030,00;5,02
;2;1192020,00;602030,00;5,18
;3;1192020,00;602050,00;4,97
;4;1192000,00;602050,00;4,90
"""


def test_a_field_book_becomes_parcels_in_five_clicks(play, language, tmp_path):
    (tmp_path / "Tờ 7.csv").write_text(FIELD_BOOK, "utf-8")
    found = play("field_book", language)
    assert not found["ready without a zone"]
    assert found["clicks"] <= 5
    assert "Chí Minh" in found["caption"]
    assert found["crs"] == "EPSG:9210"
    assert found["areas"] == pytest.approx({"12": 660, "13": 400})
    assert found["first corner"] == pytest.approx([602000, 1192000, 5.21])
    assert found["in view"]
    assert found["size"][0] <= 1366
    assert found["size"][1] <= 768 - 100  # less the task bar and the title
