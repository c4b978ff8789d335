import shutil
import subprocess
from datetime import datetime, timedelta, timezone

import pytest
from hypothesis import given
from hypothesis import strategies as st

from iso6709_tools.plugin.files import find_videos, read_video
from iso6709_tools.plugin.notation.messages import Iso6709Error

PLACE = "+21.0285+105.8542+012.500/"
APPLE = "com.apple.quicktime.location.ISO6709"


def film(path, *options):
    source = ["-f", "lavfi", "-i", "color=size=16x16:duration=0.1", "-c:v", "mpeg4"]
    subprocess.run(["ffmpeg", "-v", "error", *source, *options, str(path)], check=True)
    return path


def tag(path, *tags):
    subprocess.run(["exiftool", "-q", "-overwrite_original", *tags, str(path)], check=True)
    return path


def cause(path):
    with pytest.raises(Iso6709Error) as caught:
        read_video(path)
    return caught.value.code


@pytest.fixture(scope="module")
def films(tmp_path_factory):
    folder = tmp_path_factory.mktemp("films")
    place = ["-metadata", f"location={PLACE}"]
    return {
        "bare": film(folder / "bare.mp4"),
        "xyz": film(folder / "xyz.mov", *place, "-metadata", "creation_time=2024-05-06T07:08:09Z"),
        "loci": film(folder / "loci.mp4", *place, "-movflags", "faststart"),
        "keys": film(
            folder / "keys.mov", "-metadata", f"{APPLE}={PLACE}", "-movflags", "use_metadata_tags"
        ),
    }


def test_the_string_and_the_time_are_read(films):
    assert read_video(films["xyz"]) == (PLACE, datetime(2024, 5, 6, 7, 8, 9, tzinfo=timezone.utc))
    assert read_video(films["keys"]) == (PLACE, None)


@pytest.mark.parametrize("group", ["Keys", "UserData", "ItemList"])
def test_each_place_that_exiftool_writes_is_read(films, tmp_path, group):
    path = shutil.copy(films["bare"], tmp_path / "a.mp4")
    tag(path, f"-{group}:GPSCoordinates=-33.8568, 151.2153")
    assert read_video(path).text == "-33.8568+151.2153/"


def test_apples_time_keeps_its_zone(films, tmp_path):
    path = shutil.copy(films["xyz"], tmp_path / "a.mov")
    recorded = read_video(tag(path, "-Keys:CreationDate=2023:01:02 03:04:05+07:00")).recorded
    assert recorded == datetime(2023, 1, 2, 3, 4, 5, tzinfo=timezone(timedelta(hours=7)))
    assert recorded.hour == 3


@pytest.mark.parametrize(
    ("name", "place", "expected"),
    [
        ("a.mp4", "-05.25+008.5+12.5/", "-05.25000+008.50000+12.5/"),
        ("a.3gp", "+00.015625-120/", "+00.015625-120.00000/"),
    ],
)
def test_the_numbers_of_a_loci_box_become_a_string(tmp_path, name, place, expected):
    assert read_video(film(tmp_path / name, "-metadata", f"location={place}")).text == expected


def test_a_video_with_no_place_is_refused(films):
    assert cause(films["bare"]) == "video-without-place"


@pytest.mark.parametrize("name", ["xyz", "loci"])
def test_a_video_cut_anywhere_is_refused(films, tmp_path, name):
    data = films[name].read_bytes()
    for length in range(8, len(data), 7):
        (tmp_path / "a.mp4").write_bytes(data[:length])
        assert cause(tmp_path / "a.mp4") == "cut-video"


@pytest.mark.parametrize("content", [b"", b"not a video at all"])
def test_another_kind_of_file_is_refused(tmp_path, content):
    (tmp_path / "a.mp4").write_bytes(content)
    assert cause(tmp_path / "a.mp4") == "damaged-video"


def test_a_cameras_own_trailer_is_ignored(films, tmp_path):
    (tmp_path / "a.mov").write_bytes(films["xyz"].read_bytes() + b"some trailing data")
    assert read_video(tmp_path / "a.mov").text == PLACE


def test_a_box_of_over_four_gigabytes_is_stepped_over(films, tmp_path):
    data = films["xyz"].read_bytes()
    size = 5 << 30
    with (tmp_path / "a.mov").open("wb") as file:
        file.write(b"\0\0\0\1mdat" + size.to_bytes(8, "big"))
        file.seek(size)
        file.write(data[data.index(b"moov") - 4 :])
    assert read_video(tmp_path / "a.mov").text == PLACE
    (tmp_path / "a.mov").unlink()


@given(
    st.sampled_from(["xyz", "loci", "keys"]),
    st.lists(st.tuples(st.integers(0, 2000), st.integers(0, 4), st.binary(max_size=4)), max_size=6),
)
def test_any_damage_gives_a_text_or_our_error(films, name, changes):
    data = bytearray(films[name].read_bytes())
    for place, length, new in changes:
        start = -place % len(data)
        data[start : start + length] = new.ljust(length, b"\0")[:length]
    path = films[name].with_name("damaged.mp4")
    path.write_bytes(data)
    try:
        assert read_video(path).text
    except Iso6709Error as error:
        assert error.code in ("cut-video", "damaged-video", "video-without-place")


def test_videos_are_found_in_order(tmp_path):
    (tmp_path / "day").mkdir()
    for name in ("b.MOV", "a.mp4", "._a.mp4", "c.jpg", "day/d.3gp"):
        (tmp_path / name).touch()
    assert [path.name for path in find_videos(tmp_path, False)] == ["a.mp4", "b.MOV"]
    assert list(find_videos(tmp_path, True))[2:] == [tmp_path / "day" / "d.3gp"]
    with pytest.raises(Iso6709Error, match="absent"):
        list(find_videos(tmp_path / "absent", True))
