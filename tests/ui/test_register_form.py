"""The register's form takes each method of transformation."""

import pytest

from iso6709_tools.plugin.register.entries import Entry
from iso6709_tools.plugin.register.lookup import Register
from iso6709_tools.ui.register.entry_dialog import EntryDialog

COMMON = {"source_crs": "us:a", "target_crs": "us:b", "version": "1", "accuracy": 0.02}


@pytest.mark.parametrize(
    "parameters",
    [
        {"translation": [1.5, -2, 3], "reversible": False},
        {"method": "vertical_offset", "offset": -4.25, "reversible": True},
        {
            "method": "similarity",
            "easting": 585000.123,
            "northing": 2325000.456,
            "bearing": -12.3456789,
            "scale_factor": 0.99991234,
        },
    ],
)
def test_a_transformation_passes_through_the_form_unchanged(parameters):
    about = {**dict.fromkeys(("name", "source", "scope", "area"), "x"), "bounds": (1, 2, 3.5, 4)}
    entry, saved = Entry("us:t", "transformation", {**COMMON, **parameters}, **about), []
    form = EntryDialog(Register(), entry, lambda new, _: saved.append(new))
    form.accept()
    assert saved == [entry]
