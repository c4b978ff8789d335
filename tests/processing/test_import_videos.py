"""A folder of videos as cameras and editors leave them."""

from pathlib import Path

import pytest

from support import run

pytestmark = pytest.mark.usefixtures("plugin")

VIDEOS = Path(__file__).parents[1] / "fixtures" / "videos"


def test_every_video_is_placed_or_rejected_with_its_cause():
    outcome = run("importvideos", FOLDER=str(VIDEOS))
    assert outcome.column("filename") == ["corrected.mov", "language-key.mp4", "xmp-only.mp4"]
    assert [point[:2] for point in outcome.points()] == [pytest.approx((105.8542, 21.0285))] * 3
    names, causes = (outcome.column(name, "REJECTED") for name in ("filename", "iso_problem"))
    assert names == ["no-fix.mov", "no-fix.mp4", "other-container.mkv"]
    assert ["no fix" in cause for cause in causes] == [True, True, False]
    assert "Matroska" in causes[2]
    assert any("tags of corrected.mov" in warning for warning in outcome.log.warnings)
