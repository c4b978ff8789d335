import itertools
import json
import shutil
import struct
import subprocess
from datetime import datetime, timedelta, timezone

import pytest
from hypothesis import given
from hypothesis import strategies as st

from iso6709_tools.plugin.files.videos.finding import find_videos
from iso6709_tools.plugin.files.videos.reading import read_video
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
    assert read_video(films["xyz"])[:2] == (
        PLACE,
        datetime(2024, 5, 6, 7, 8, 9, tzinfo=timezone.utc),
    )
    assert read_video(films["keys"]) == (PLACE, None, None)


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
        assert error.code in (
            "cut-video",
            "damaged-video",
            "video-without-place",
            "video-without-fix",
        )


def test_videos_are_found_in_order(tmp_path):
    (tmp_path / "day").mkdir()
    for name in ("b.MOV", "a.mp4", "._a.mp4", "c.jpg", "day/d.3gp"):
        (tmp_path / name).touch()
    assert [path.name for path in find_videos(tmp_path, False)] == ["a.mp4", "b.MOV"]
    assert list(find_videos(tmp_path, True))[2:] == [tmp_path / "day" / "d.3gp"]
    with pytest.raises(Iso6709Error, match="absent"):
        list(find_videos(tmp_path / "absent", True))


def box(kind, *parts):
    return struct.pack(">I", 8 + sum(map(len, parts))) + kind + b"".join(parts)


def movie(path, *boxes):
    path.write_bytes(box(b"ftyp", b"qt  ", bytes(4)) + box(b"mdat", b"x") + box(b"moov", *boxes))
    return path


def xyz(text, language=0x55C4):
    return box(b"udta", box(b"\xa9xyz", struct.pack(">HH", len(text), language), text.encode()))


def item(text, key=None):
    value = box(b"data", b"\0\0\0\1", bytes(4), text.encode())
    handler = box(b"hdlr", bytes(8), b"mdta" if key else b"mdir", bytes(13))
    if not key:
        return box(b"udta", box(b"meta", bytes(4), handler, box(b"ilst", box(b"\xa9xyz", value))))
    keys = box(b"keys", (1).to_bytes(8, "big"), box(b"mdta", key.encode()))
    return box(b"meta", handler, keys, box(b"ilst", box(b"\0\0\0\1", value)))


def loci(latitude, longitude):
    numbers = struct.pack(">iii", int(longitude * 65536), int(latitude * 65536), 0)
    return box(b"udta", box(b"loci", bytes(4), b"\x55\xc4\0\0", numbers, b"earth\0\0"))


def xmp(attributes, children=""):
    packet = (
        "<x:xmpmeta xmlns:x='adobe:ns:meta/'>"
        "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>"
        "<rdf:Description xmlns:exif='http://ns.adobe.com/exif/1.0/' "
        f"xmlns:d='http://www.dji.com/drone-dji/1.0/' {attributes}>{children}"
        "</rdf:Description></rdf:RDF></x:xmpmeta>"
    )
    return box(b"udta", box(b"XMP_", packet.encode()))


def test_of_tags_that_disagree_exiftools_is_taken_with_a_warning(tmp_path):
    writers = [
        lambda n: xyz(f"+{n}.5+100.5/"),
        lambda n: xyz(f"+{n}.5+100.5/", language=0x1A41),
        lambda n: item(f"+{n}.5+100.5/"),
        lambda n: item(f"+{n}.5+100.5/", APPLE),
        lambda n: item(f"+{n}.5+100.5/", "location"),
        lambda n: loci(n + 0.5, 100.5),
        lambda n: xmp(f"exif:GPSLatitude='{n},30N' exif:GPSLongitude='100,30E'"),
    ]
    for number, (first, second) in enumerate(itertools.product(writers, repeat=2)):
        movie(tmp_path / f"{number}.mov", first(11), second(22))
    command = ["exiftool", "-j", "-n", "-GPSPosition", str(tmp_path)]
    answers = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    placed = [answer for answer in answers if "GPSPosition" in answer]
    assert len(placed) > 40
    for answer in placed:
        video = read_video(tmp_path / answer["SourceFile"])
        assert video.text[1:5] == answer["GPSPosition"][:4], answer
        assert video.warning.code == "video-tags-disagree"


def test_of_tags_that_agree_the_fullest_is_taken_quietly(tmp_path):
    tags = item(PLACE, APPLE), xyz("+2101.71+10551.25/"), loci(21.0285, 105.8542)
    assert read_video(movie(tmp_path / "a.mov", *tags)) == (PLACE, None, None)


@pytest.mark.parametrize(
    "tags",
    [
        xyz("+00.0000+000.0000/"),
        xyz("-0.0-0.0+35.2/"),
        loci(0, 0),
        xmp("exif:GPSLatitude='0,0.0N' exif:GPSLongitude='0,0.0E'"),
    ],
    ids=["string", "with a height", "loci", "XMP"],
)
def test_zero_zero_is_no_fix(tmp_path, tags):
    assert cause(movie(tmp_path / "a.mov", tags)) == "video-without-fix"
    video = read_video(movie(tmp_path / "a.mov", xyz("+00.0+105.5/"), tags))
    assert (video.text, video.warning.code) == ("+00.0+105.5/", "video-tags-disagree")


@pytest.mark.parametrize("key", ["location-eng", "location-vie", f"{APPLE}-fra-FR"])
def test_a_key_may_have_a_language_suffix(tmp_path, key):
    assert read_video(movie(tmp_path / "a.mov", item(PLACE, key))).text == PLACE


@pytest.mark.parametrize("name", ["bare.mp4", "bare.mov"])
def test_the_xmp_that_exiftool_writes_is_read(tmp_path, name):
    place = "-XMP:GPSLatitude=-3.8568", "-XMP:GPSLongitude=-51.2153", "-XMP:GPSAltitude=12.5"
    path = tag(film(tmp_path / name), *place, "-XMP:GPSAltitudeRef#=1")
    assert read_video(path).text == "-03.8568-051.2153-12.5/"


@pytest.mark.parametrize(
    ("attributes", "text"),
    [
        ("exif:GPSLatitude='21,1,42.6N' exif:GPSLongitude='5,30W'", "+21.0285-005.5/"),
        ("exif:GPSLatitude='2.5' exif:GPSLatitudeRef='S' exif:GPSLongitude='10'", "-02.5+010/"),
        ("d:GpsLatitude='+21.0285' d:GpsLongtitude='+105.8542'", "+21.0285+105.8542/"),
        ("exif:GPSLatitude='105,30E' exif:GPSLongitude='21,30N'", "XMP (105,30E; 21,30N)"),
    ],
)
def test_xmp_has_several_spellings(tmp_path, attributes, text):
    assert read_video(movie(tmp_path / "a.mov", xmp(attributes))).text == text


def test_a_place_that_the_video_shows_is_not_its_own(tmp_path):
    shown = "<d:Shown><rdf:Description exif:GPSLatitude='1,0N' exif:GPSLongitude='2,0E'/></d:Shown>"
    assert cause(movie(tmp_path / "a.mov", xmp("", shown))) == "video-without-place"


def test_a_telemetry_track_is_named(tmp_path):
    track = box(b"stsd", (1).to_bytes(8, "big"), box(b"gpmd", bytes(8)))
    for kind in (b"stbl", b"minf", b"mdia", b"trak"):
        track = box(kind, track)
    assert cause(movie(tmp_path / "a.mp4", track)) == "video-telemetry"


def test_videos_are_known_by_their_content(films, tmp_path):
    for name in ("a.LRV", "b.360", "c.insv", "d", "e.bak"):
        shutil.copy(films["xyz"], tmp_path / name)
    (tmp_path / "photo.heic").write_bytes(box(b"ftyp", b"heic", bytes(4)))
    (tmp_path / "song.m4a").write_bytes(box(b"ftyp", b"M4A ", bytes(4)))
    (tmp_path / "code.ts").write_text("G" * 2000)
    found = {path.name: read_video(path).text for path in find_videos(tmp_path, False)}
    assert found == dict.fromkeys(["a.LRV", "b.360", "c.insv", "d", "e.bak"], PLACE)


@pytest.mark.parametrize(
    ("name", "container"),
    [
        ("a.mkv", "Matroska"),
        ("a.avi", "AVI"),
        ("a.ts", "MPEG-TS"),
        ("a.m2ts", "AVCHD"),
        ("a.asf", "Windows Media"),
        ("a.vob", "MPEG"),
    ],
)
def test_another_container_is_listed_and_named(tmp_path, name, container):
    path = film(tmp_path / name).rename(tmp_path / "nameless")
    assert list(find_videos(tmp_path, False)) == [path]
    with pytest.raises(Iso6709Error, match=f"in the {container} format"):
        read_video(path)
