"""A file with ten bad rows becomes a complete layer, in the real desktop."""

import pytest

# The string in the file, and the longitude and latitude that it was meant to have.
CITIES = {
    "Hà Nội": ("+21.0285+105.8542CRSWGS_84/", 105.8542, 21.0285),
    "Huế": ("+107.5790+16.4690CRSWGS_84/", 107.5790, 16.4690),
    "Hải Phòng": ("+20.8449+106.6881CRSWGS_84/", 106.6881, 20.8449),
    "Quy Nhơn": ("+109.2197+13.7830CRSWGS_84/", 109.2197, 13.7830),
    "Đà Lạt": ("+11.94O4+108.4583CRSWGS_84/", 108.4583, 11.9404),
    "Đà Nẵng": ("+16.0544+108.2022CRSWGS_84/", 108.2022, 16.0544),
    "Nha Trang": ("12.2388+109.1967CRSWGS_84/", 109.1967, 12.2388),
    "Vinh": ("+18.6796+205.6813CRSWGS_84/", 105.6813, 18.6796),
    "Cần Thơ": ("+10.0452+105.7469CRSWGS_84/", 105.7469, 10.0452),
    "Lào Cai": ("+103.9707+22.4856CRSWGS_84/", 103.9707, 22.4856),
    "Pleiku": ("+135860+1080000CRSWGS_84/", 108, 13 + 59 / 60),
    "Vũng Tàu": ("10.3460+107.0843CRSWGS_84/", 107.0843, 10.3460),
    "Cà Mau": ("chưa đo", 105.1524, 9.1769),
    "Hạ Long": ("+20.9712+1O7.0448CRSWGS_84/", 107.0448, 20.9712),
}


def test_ten_bad_rows_are_mended_into_the_same_layer(play, language, tmp_path):
    lines = [f"{name},{city[0]},{1000 * len(name)}" for name, city in CITIES.items()]
    (tmp_path / "Thành phố.csv").write_text("\n".join(["tên,vị trí,dân số", *lines]), "utf-8")
    found = play("bad_rows", language)
    assert (found["imported"], found["listed"], found["fits"]) == (4, 10, True)
    assert found["points"] == {
        name: pytest.approx([1000 * len(name), x, y], abs=1e-9)
        for name, (_, x, y) in CITIES.items()
    }
    assert found["layers"] == ["Natural Earth", "Thành phố"]
    assert found["windows left"] == 0
    assert "10" in found["notice"]
    assert found["offered points"] == 4
