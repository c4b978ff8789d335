"""Coordinates in QGIS's locator bar."""

import pytest
from qgis.core import QgsFeedback, QgsLocatorContext

from iso6709_tools.ui.capture.locator import Locator


def search(text, prefixed=False):
    """The text that each result goes to, and its description."""
    visited, descriptions = [], []
    locator, context = Locator(visited.append).clone(), QgsLocatorContext()
    context.usingPrefix = prefixed
    locator.resultFetched.connect(
        lambda result: (descriptions.append(result.description), locator.triggerResult(result))
    )
    locator.fetchResults(text, context, QgsFeedback())
    return list(zip(visited, descriptions))


@pytest.mark.parametrize(
    ("text", "crs"),
    [
        ("+21+105CRSVN-2000/", "VN-2000 (EPSG:4756)"),
        ("21°N 105°E", "WGS 84 (EPSG:4326)"),
        ("21.0285, 105.8542", "WGS 84 (EPSG:4326)"),
        ("21.5, 105.5", "WGS 84 (EPSG:4326)"),
        ("4230N 00131E", "WGS 84 (EPSG:4326)"),
        ("geo:21.0285,105.8542", "WGS 84 (EPSG:4326)"),
    ],
)
def test_everyday_forms_need_no_prefix(desk, text, crs):
    assert search(text) == [(text, crs)]


@pytest.mark.parametrize(
    "text", ["buffer", "", "N1-1", "S01E01", "+84 912 345 678", "3.22", "4326"]
)
def test_other_searches_are_left_alone(desk, text):
    assert search(text) == []


def test_with_the_prefix_a_fault_is_explained(desk):
    assert search("+91+100/", True) == [
        ("+91+100/", "The latitude is beyond the pole. (character 1)")
    ]


def test_both_readings_are_offered_each_with_its_place(desk):
    (first, here), (second, there) = search("51.39, 35.69")
    assert first == "51.39, 35.69"
    assert here.startswith("51.3900°N 35.6900°E")
    assert there == "In WGS 84: 35.6900°N 51.3900°E"
    assert len(search(second)) == 1


def test_a_diagnosed_swap_is_the_result_itself(desk):
    assert [place for _, place in search("105.85, 21.03")] == ["In WGS 84: 21.0300°N 105.8500°E"]


def test_grid_numbers_are_offered_on_the_projects_grid(desk):
    desk.set_map("EPSG:5899", 0, 0, 1, 1)
    ((text, description),) = search("1723242.32 577056.37")
    assert text == "577056.37mE 1723242.32mN <EPSG:5899>"
    assert description.startswith("North first, in VN-2000 / TM-3 107-45")
