"""Each file of fixtures/tables gives what expected.jsonl says. The cases are model-labelled."""

import datetime
import json

import pytest
from qgis.core import QgsProcessingException

from support import ROOT, metres_apart, run

pytestmark = pytest.mark.usefixtures("plugin")

FOLDER = ROOT / "tests" / "fixtures" / "tables"
CASES = list(map(json.loads, (FOLDER / "expected.jsonl").read_text("utf-8").splitlines()))


def as_in_json(value):
    if isinstance(value, datetime.datetime):
        return value.replace(tzinfo=None).isoformat()
    return value.isoformat() if isinstance(value, datetime.date) else value


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_a_file_gives_its_points_and_fields(case):
    parameters = {"INPUT": str(FOLDER / case["file"]), **case.get("parameters", {})}
    if case.get("refused"):
        with pytest.raises(QgsProcessingException, match="DEFAULT_CRS"):
            run("importfile", **parameters)
        return
    try:
        outcome = run("importfile", TARGET_CRS="EPSG:4326", **parameters)
    except QgsProcessingException as error:
        if case.get("may_refuse") and "QGIS" in str(error):
            return
        raise
    assert len(outcome.points()) == len(case["points"])
    for (x, y, *z), (latitude, longitude, *height) in zip(outcome.points(), case["points"]):
        assert metres_apart(x, y, longitude, latitude) < case.get("metres", 0.5)
        assert z == pytest.approx(height)
    for name, values in case.get("fields", {}).items():
        assert list(map(as_in_json, outcome.column(name))) == values
    if "rejected" in case:
        assert outcome["REJECTED_COUNT"] == case["rejected"]
