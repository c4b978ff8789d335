"""The real QGIS desktop installs the zip, does the three jobs, reloads the plugin and quits."""

import pytest
from pyproj import Transformer

import translations


def test_tour(play, language):
    found = play("tour", language, installed=False)
    title = "Import strings…"
    assert found["title"].strip("\u202b\u202c") == (
        translations.read(language)[title] if language != "en" else title
    )
    assert found["shortcut users"] == ["iso6709-capture", "iso6709-panel"]
    assert (found["imported"], found["zoomed"]) == (5, True)
    numbers, _, name = found["clipboard"].partition("CRS")
    assert name == "2d<EPSG:5899>/"
    clicked = Transformer.from_crs(4326, 5899).transform(15.9, 108.2)
    assert list(map(float, numbers.split("+")[1:])) == pytest.approx(clicked, abs=500)  # a pixel
    assert (found["right click"], found["left the tool"]) == (6, True)
    assert len(found["exported"]) == 2
    assert found["exported"][0] == "+577056+1723242CRS2d<EPSG:5899>/"
    assert found["located"] == [106.698, 10.7725]
    assert found["options"]
    assert (found["importfile defaults"], found["exportfile defaults"]) == (
        {},
        {"NOTATION": "2008"},
    )
    assert found["fieldtopoints field"] == found["validate field"] == "position"
    assert found["remembered"] == "EPSG:5899"
    assert found["reloaded"][0]["provider"]
    assert found["reloaded"][0] == found["reloaded"][1]
    assert found["stale modules"] == []
    assert found["unloaded"][0] == found["unloaded"][1]
