"""Copying and going to, in the real desktop on a small screen."""

import pytest
from pyproj import Transformer


def test_a_surveyor_copies_points_and_goes_to_others(play, language):
    found = play("going_to", language)
    numbers, _, crs = found["copied"].partition("CRS")
    assert crs == "2d<EPSG:5899>/"
    clicked = pytest.approx([540_000, 1_720_000], abs=300)  # a pixel
    assert list(map(float, numbers.split("+")[1:])) == clicked
    assert (found["focused"], found["cut off"]) == (True, [])
    assert found["warning"].index("GPS") < found["warning"].index("CRSEPSG:4756/")
    assert found["hidden lines"] == 0
    assert found["located"] == pytest.approx([577056.37, 1723242.32], abs=0.01)
    assert found["swapped"] == pytest.approx(
        Transformer.from_crs(4326, 5899).transform(15.9, 108.2), abs=1
    )
    assert found["left over"] == [0, 0]
