"""A definition in WKT is refused if PROJ would read its numbers and then place nothing."""

import pytest
from pyproj import CRS

from iso6709_tools.plugin.crs.model import Bounds
from iso6709_tools.plugin.notation.messages import Iso6709Error
from iso6709_tools.plugin.register import management
from iso6709_tools.plugin.register.entries import Contents, Entry

GRID = CRS(3405).to_wkt().replace("500000", "400000")


def add(wkt):
    words = dict.fromkeys(("name", "source", "scope", "area"), "Ours")
    entry = Entry("us:x", "crs", {"wkt": wkt}, bounds=Bounds(105, 20, 106, 21), **words)
    return management.add(Contents(), entry._replace(datum_type="geodetic"))


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("0.9996", "0", "can place no point"),
        ('origin",0,', 'origin",95,', "can place no point"),
        ("298.257223563", "0.5", "can place no point"),
        ("False northing", "False easting", "lacks the parameter “False northing”"),
    ],
)
def test_impossible_numbers_and_a_repeated_parameter_are_refused(old, new, cause):
    assert len(add(GRID).entries) == 1
    with pytest.raises(Iso6709Error, match=cause):
        add(GRID.replace(old, new))
