"""A deprecated code keeps its own meaning, which newer GDAL would swap for its successor's."""

import pytest
from pyproj import CRS

from iso6709_tools.plugin.crs.definitions import from_code


@pytest.mark.parametrize("code", ["EPSG:4808", "EPSG:6956", "EPSG:31463", "EPSG:2036"])
def test_a_deprecated_crs_has_its_own_definition(code):
    assert CRS(from_code(code).wkt) == CRS(code)
    assert from_code(code).name == CRS(code).name
