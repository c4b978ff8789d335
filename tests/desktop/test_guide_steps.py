"""The guide's steps, followed in the real desktop, give what it says."""

import pytest

from support import ROOT


def test_the_guide_can_be_followed(play, language):
    found = play("guide", language)
    assert "VN-2000 / TM-3 105°00'" in found["suggested"]
    guide = (ROOT / "docs" / "guide.md").read_text("utf-8")
    assert [f"| {area:.2f} |" in guide for area in found["areas"]] == [True] * 3
    assert found["copied"] == "+571210.40+2331480.25CRS2d<EPSG:5897>/"
    assert found["copied"] in found["corner table"]
    assert found["cities"] == [5, 8]
    mended = [found["places"][name] for name in ("Huế", "Quy Nhơn", "Đà Lạt")]
    expected = [(107.5790, 16.4690), (109.2197, 13.7830), (108.4583, 11.9404)]
    assert mended == list(map(pytest.approx, expected))
