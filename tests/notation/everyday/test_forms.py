"""Everyday texts, each read alone. The expected values are worked out from the texts."""

import unicodedata

import pytest

from iso6709_tools.plugin.notation.arrangement import Arrangement, Order
from iso6709_tools.plugin.notation.candidates import candidates
from iso6709_tools.plugin.notation.messages import Iso6709Error
from iso6709_tools.plugin.notation.parse import is_point, parse

LAKE = [21.0285, 105.8542]
HANOI = [21 + 1 / 60 + 42 / 3600, 105 + 51 / 60 + 15 / 3600]
SANTIAGO = [-33.5, -70.75]
MUNICH = [48 + 7.038 / 60, 11 + 31 / 60]
GOOGLE = "https://www.google.com/maps"


def values(text, arrangement=Arrangement()):  # noqa: B008
    return [float(value.value) for value in parse(text, arrangement)[0].components[0].values]


def refusal(text, arrangement=Arrangement()):  # noqa: B008
    with pytest.raises(Iso6709Error) as caught:
        parse(text, arrangement)
    return caught.value


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("21.0285\t105.8542", LAKE),
        ("[21.0285, 105.8542]", LAKE),
        ("'21.0285|105.8542", LAKE),
        ("@21.0285/105.8542.", LAKE),
        ("21,0285, 105,8542", LAKE),
        ("21,0285,105,8542", LAKE),
        ("21,0285; 105.8542", LAKE),
        ("21, 105", [21, 105]),
        ("@21.0285,105.8542,17z", LAKE),
        ("lat=21.0285&lon=105.8542", LAKE),
        ("21°01`42``N 105°51`15``E", HANOI),
        ("20200101_120000.mp4: +21.0285+105.8542/", LAKE),
        ("Plaza de Maipú\nhttps://maps.google.com/?q=-33.5,-70.75\n", SANTIAGO),
        ("yandexmaps://maps.yandex.ru/?ll=-70.75,-33.5", SANTIAGO),
        ("21 -105", [21, -105]),
        (".5, -.25", [0.5, -0.25]),
        ("2.10285e+01 1.058542e+02", LAKE),
        ("1e-05, 105.5", [0.00001, 105.5]),
        ("21.0285, 105.8542, 12.5", [*LAKE, 12.5]),
        ("21.0285,105.8542 -12.5", [*LAKE, -12.5]),
        ("21.0285 105.8542 1,234.5 m", [*LAKE, 1234.5]),
        ("21 105 12m", [21, 105, 12]),
        ("21,0285; 105,8542; 0,990", [*LAKE, 0.99]),
        ("lat 21.0285 lon 105.8542 alt 12", [*LAKE, 12]),
        ("105.8542 lon, 21.0285 lat", LAKE),
        ("Lat: 21.0285\nLon: 105.8542", LAKE),
        ('{"lng": 105.8542, "lat": 21.0285}', LAKE),
        ('{"latitude":"21.0285","longitude":"105.8542"}', LAKE),
        ("{'lat': '21.0285', 'lon': '105.8542'}", LAKE),
        ('lat="21.0285" lon="105.8542"', LAKE),
        ("B=21°01'42\" L=105°51'15\"", HANOI),
        ("South 33.5 West 70.75", SANTIAGO),
        ("-33.5° S / -70.75° W", SANTIAGO),
        ("33 degrees 30 minutes south and 70 degrees 45 minutes west", SANTIAGO),
        ("S33 30 W70 45", SANTIAGO),
        ("-33 30 -70 45", SANTIAGO),
        ("-33:30:00, -70:45:00", SANTIAGO),
        ("S33-30-00/W70-45-00", SANTIAGO),
        ("33_30_00S 70_45_00W", SANTIAGO),
        ("33d30m00S 70d45m00W", SANTIAGO),
        ("33D30M00SS 70D45M00SW", SANTIAGO),
        ("-33d30m00s -70d45m00s", SANTIAGO),
        ("33°-30'-00\"S 70°-45'-00\"W", SANTIAGO),
        ("33 30'00\"S 70 45'00\"W", SANTIAGO),
        ("33°30'S - 70°45'W", SANTIAGO),
        ("33°.5S 70°.75W", SANTIAGO),
        ("33°30'.0S 70°45'.0W", SANTIAGO),
        ("33°30'00\".0S 70°45'00\".0W", SANTIAGO),
        ("33,30,00S 70,45,00W", SANTIAGO),
        ("07045W3330S", SANTIAGO),
        ("0130N 00200E", [1.5, 2]),
        ("21⁰01'42\"N 105⁰51'15\"E", HANOI),
        ("21°01'42\"B 105°51'15\"D", HANOI),
        ("21°01'42\"B 105°51'15\"Ð", HANOI),
        ("33°30' ю.ш., 70°45' з.д.", SANTIAGO),
        ("33 град. 30 мин. южной широты и 70 град. 45 мин. западной долготы", SANTIAGO),
        ("Долгота: 105,8542 Широта: 21,0285", LAKE),
        ("۳۳ درجه و ۳۰ دقیقه جنوبی و ۷۰ درجه و ۴۵ دقیقه غربی", SANTIAGO),
        ("طول جغرافیایی: ۱۰۵٫۸۵۴۲ عرض جغرافیایی: ۲۱٫۰۲۸۵", LAKE),
        ("۲۱/۰۲۸۵، ۱۰۵/۸۵۴۲", LAKE),
        (
            "21°01′42″N 105°51′15″E\ufeff / \ufeff21.02833°N 105.85417°E / 21.02833; 105.85417",
            HANOI,
        ),
        ("POINT Z (105.8542 21.0285 12)", [*LAKE, 12]),
        ("Point M (105.8542 21.0285 12)", LAKE),
        ("POINTZM(105.8542 21.0285 12 4)", [*LAKE, 12]),
        ("PointZ (105.8542 21.0285 nan)", LAKE),
        ('{"type": "Point", "coordinates": [-70.75, -33.5]}', SANTIAGO),
        ("LngLat(-70.75, -33.5)", SANTIAGO),
        ("lon,lat: -70.75 -33.5", SANTIAGO),
        ("lat/lon -33.5, -70.75", SANTIAGO),
        ("Hà Nam: 21.0285, 105.8542", LAKE),
        ("Position (GPS): N21.0285 E105.8542", LAKE),
        ("com.apple.quicktime.location.ISO6709: +21.0285+105.8542+012.000/", [*LAKE, 12]),
        ("    location-eng    : +21.0285+105.8542/Hoan Kiem", LAKE),
        ("VID_2020.01.mp4 +21.0285+105.8542/", LAKE),
        ('"+21.0285+105.8542/"', LAKE),
        ("<location>+21.0285+105.8542/</location>", LAKE),
        ("$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47", [*MUNICH, 545.4]),
        ("$GPRMC,123519,A,4807.038,N,01131.000,E,022.4,084.4,230394,003.1,W*6A", MUNICH),
        ("$GNGLL,3330.00,S,07045.00,W,123519,A", SANTIAGO),
        ("$GNGNS,123519,3330.00,S,07045.00,W,AN,08,0.9,-5.5,46.9,,", [*SANTIAGO, -5.5]),
        ("geo:21.0285,105.8542,12;crs=WGS84;u=3", [*LAKE, 12]),
        ("geo:0,0?q=21.0285,105.8542(Lake)", LAKE),
        ("geo:21.0285,105.8542?q=restaurants", LAKE),
        (f"{GOOGLE}?q=loc:21.0285+105.8542&ll=1,2", LAKE),
        (f"{GOOGLE}?q=-33.5,+-70.75", SANTIAGO),
        (f"{GOOGLE}?q=Lake@21.0285,105.8542", LAKE),
        (f"{GOOGLE}/search/?api=1&query=21.0285%2C105.8542", LAKE),
        (f"{GOOGLE}/place/21%C2%B001'42%22N+105%C2%B051'15%22E/@21.03,105.85,17z", HANOI),
        (f"{GOOGLE}/place/H%E1%BB%93/data=!8m2!3d1.5!4d2.5!8m2!3d21.0285!4d105.8542", LAKE),
        (f"{GOOGLE}/embed?pb=!1m3!1d3724.1!2d105.8542!3d21.0285!2m3", LAKE),
        ("Hồ Gươm maps.google.com/?ll=21.0285,105.8542&z=12", LAKE),
        ("https://maps.apple.com/?sll=1,2&ll=-33.5,-70.75&q=Plaza", SANTIAGO),
        ("https://www.bing.com/maps?cp=-33.5%7E-70.75&lvl=16.0", SANTIAGO),
        ("https://bing.com/maps?cp=1~2&sp=point.-33.5_-70.75_Plaza", SANTIAGO),
        ("https://yandex.ru/maps/213/moscow/?ll=-70.75%2C-33.5&z=10", SANTIAGO),
        ("https://yandex.com/maps/?ll=1,2&pt=-70.75,-33.5,pm2rdm", SANTIAGO),
        ("https://yandex.ru/maps/?ll=1,2&whatshere%5Bpoint%5D=-70.75%2C-33.5", SANTIAGO),
        ("https://yandex.ru/maps/?ll=1,2&text=-33.5,-70.75", SANTIAGO),
        ("https://2gis.ru/geo/-70.75%2C-33.5?m=1%2C2%2F16", SANTIAGO),
        ("https://www.openstreetmap.org/?mlon=-70.75&mlat=-33.5#map=17/1/2", SANTIAGO),
        ("https://waze.com/ul?ll=-33.5,-70.75&navigate=yes", SANTIAGO),
        ("https://example.org/map?lng=-70.75&lat=-33.5", SANTIAGO),
    ],
)
def test_an_everyday_text_is_read_and_marked_as_such(text, expected):
    (location,) = parse(text)
    assert values(text) == pytest.approx(expected, abs=1e-12)
    assert location.everyday
    assert location.notes[0].code in ("everyday", "in-a-line")
    assert not is_point(text)


def unaccented(text):
    letters = unicodedata.normalize("NFD", text.replace("đ", "d").replace("Đ", "D"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


@pytest.mark.parametrize(
    "spell", [str, str.upper, unaccented, lambda text: unicodedata.normalize("NFD", text)]
)
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("21 độ 01 phút 42 giây Bắc, 105 độ 51 phút 15 giây Đông", HANOI),
        ("33,5 độ Vĩ Nam; 70,75 độ Kinh Tây", SANTIAGO),
        ("21°01'42\" vĩ độ Bắc và 105°51'15\" kinh độ Đông", HANOI),
        ("Kinh độ: 105,8542, Vĩ độ: 21,0285, Độ cao: 12", [*LAKE, 12]),
    ],
)
def test_vietnamese_is_read_however_it_is_typed(text, expected, spell):
    assert values(spell(text)) == pytest.approx(expected, abs=1e-12)


def test_each_line_is_a_point():
    first, second = parse("21.0285,105.8542\r\n\r\nlocation=-33.5-070.75/\r\n")
    assert [float(value.value) for value in second.components[0].values] == SANTIAGO
    assert "sequence" in [note.code for note in first.notes]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("21.0285, 105.8542 (VN-2000)", "VN-2000"),
        ("21°01'N 105°51'E WGS84.", "WGS84"),
        ("Tọa độ VN2000: 21.0285, 105.8542", "VN2000"),
        ("NAD27 position: +40.5-075.5/", "NAD27"),
        ("SRID=4756;POINT(105.8542 21.0285)", "EPSG:4756"),
        ("geo:21.0285,105.8542,12", "EPSG:4979"),
    ],
)
def test_a_datum_beside_the_point_is_its_crs(text, name):
    assert [each.text for each in parse(text)[0].components[0].identifiers] == [name]


@pytest.mark.parametrize(
    ("text", "code", "noted"),
    [
        ("48.85, 2.29", "latitude-first", True),
        ("21.03, 105.85", "latitude-first", False),
        (f"{GOOGLE}/place/Lake/@21.03,105.85,17z", "view-centre", True),
        (f"{GOOGLE}?q=21.03,105.85", "view-centre", False),
    ],
)
def test_an_assumption_is_noted(text, code, noted):
    assert (code in [note.code for note in parse(text)[0].notes]) == noted


@pytest.mark.parametrize(
    ("text", "code"),
    [
        *(
            (text, "one-angle")
            for text in ("S2+050", "S01E01", "N1-1/2", "41-25-01.5N", "1054826E")
        ),
        ("GPS Latitude : 32 deg 30' 0.00\" N", "one-angle"),
        ("15°22'29\"", "no-longitude"),
        *((text, "telephone") for text in ("+86-138-12345678", "+1 (212) 555-0100", "+84-0912345")),
        ("21,105,12", "unclear-numbers"),
        ("95.5, 105.5", "latitude-range"),
        ("-95.5, -105.5", "latitude-range"),
        ("105N 21E", "latitude-range"),
        ("lat 21.5 lon 185.5", "longitude-range"),
        ("N41-25-61 W120-58-57", "sixty"),
        ("+4060 -07500", "sixty"),
        ("+6560.9+055/", "sixty"),
        ("21.5d30m N 105d30m E", "inner-fraction"),
        ("00°10'10.0\"N 100°0.0'10.1\"E", "inner-fraction"),
        ("0042, 0013", "unclear-padding"),
        ("lat 0042 lon 0013", "unclear-padding"),
        ("0130N 002E", "unclear-forms"),
        ("21 30 N 22 30 S", "wrong-letter"),
        ("Lat 21 30 E Lon 105 30 N", "wrong-letter"),
        ("N-21 30 E105 30", "sign-and-letter"),
        ("21 30 N, 105 30", "lone-letter"),
        ("45° W 75°", "lone-letter"),
        ("1 21.5 N 105.5 E", "unlike-angles"),
        ("55 45 21 N 37 37 04 E 150", "height-unit"),
        ("21.5 105.5 6,990", "unclear-mark"),
        ("32,1°S 42.2°W 2,354m", "unclear-mark"),
        ("N=2.33E+06 E=5.89E+05", "rounded"),
        ("+21.0285 105.8542", "missing-sign"),
        ("21.0285, 105.8542/", "missing-sign"),
        ("40.75-074.00", "missing-sign"),
        ("+21+105/+35.5+51/389", "decimal-slash"),
        ("location: +13.25+190.75/", "longitude-range"),
        ("21.5, 105.5\n48QWJ8875825539", "other-system"),
        ("21.5, 105.5\nthe end", "unexpected-text"),
        ("48Q 588758 2325539", "utm-reference"),
        ("48N 588758mE 2325539mN", "utm-reference"),
        ("LINESTRING(1 2, 3 4)", "other-geometry"),
        ("$GPGGA,123519,4807.039,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47", "nmea-checksum"),
        ("$GPGGA,123519,4807.038,N,01131.000,E,0,00,,,M,,M,,", "nmea-no-fix"),
        ("$GPRMC,123519,V,4807.038,N,01131.000,E,,,230394,,", "nmea-no-fix"),
        ("$GPRMC,123519,V,,,,,,,230394,,", "nmea-no-fix"),
        ("$GPVTG,054.7,T,034.4,M", "nmea-no-position"),
        ("geo:0,0?q=Hanoi", "link-without-point"),
        ("geo:21.0285", "link-without-point"),
        (f"{GOOGLE}?q=Hanoi", "link-without-point"),
        ("https://example.org/@21.5,105.5", "link-without-point"),
        ("1.5, 2.5\nhttps://maps.google.com/?q=3.5,4.5", "link-with-several"),
        ("+5130 -007", "unclear-forms"),
        ('lat="21."5, lon=105', "unexpected-text"),
        ("at <http://www.opengis.net/def/crs/EPSG/0/4326>", "unexpected-text"),
        ("https://osm.org/go/4dl3Ky", "short-link"),
        (f"{GOOGLE}/dir/Hanoi/Hue/@19,106,7z", "link-with-several"),
        ("https://yandex.ru/maps/?pt=37.6,55.7~30.3,59.9", "link-with-several"),
        ("geo:1.5,2.5?z=3 geo:3.5,4.5", "link-with-several"),
        ("https://uri.amap.com/marker?lat=39.9&lon=116.4", "shifted-map"),
    ],
)
def test_a_refusal_names_its_cause(text, code):
    error = refusal(text)
    assert error.code == code
    assert 0 <= error.message.span[0] < error.message.span[1] <= len(text)


@pytest.mark.parametrize(
    "text",
    [
        *(
            "maps?ll=37.6,55.7",
            "21.5 105.5 12h",
            "12 Main street",
            "2021-01-05",
            "10:30 11:45",
            "12/05",
            "01 23 45 06",
            "1,234,567,890",
        ),
        *("12.05.21 13.05.21", "1N2E", "+21N+105E", "21.5 - 105.5", "21,5 105.5", "35°-170"),
        *(
            "x,y: 30.5, 50.4",
            "Position (S, W): 33.5, 70.75",
            "<coordinates>30.5,50.4</coordinates>",
        ),
        *("near 21.5: 10.5, 106.5", "X=21.5 X=10.5", "N=21.5 X=10.5", "northing 21.5, lon 105.5"),
        *("21.5, 105.5 / here", "21.5, 105.5 " + "1 " * 80),
        *("21.5, 105.5" + " " * 5000 + ".", "21°01'42\"C 105°51'15\"B", "21501'42\"N 105551'15\"E"),
        *("N=2325539 E=588758 / 21.5, 105.5", "N=2325539 E=588758 12", "21.5 105.5; 12,5; 3"),
    ],
)
def test_other_texts_are_not_placed(text):
    assert not candidates(refusal(text).message)


@pytest.mark.parametrize(
    ("text", "system"),
    [
        ("48Q WJ 88758 25539", "MGRS"),
        ("2VH3+CM Hanoi", "Plus Code"),
        ("u4pruydqqvj", "Geohash"),
        ("FN31pr", "Maidenhead"),
        ("GJPJ3424", "GEOREF"),
    ],
)
def test_another_system_is_named_and_breaks_no_clause(text, system):
    error = refusal(text)
    assert system in str(error)
    assert error.clause is None


@pytest.mark.parametrize(
    ("text", "meanings"),
    [
        ("105.8542, 21.0285, 5", [[*LAKE, 5]]),
        ("POINT(21.0285 105.8542)", [LAKE]),
        ("105°30' 21°15'", [[21.25, 105.5]]),
        ("+105.85+21.02/", [[21.02, 105.85]]),
        ("+10530+2115CRSWGS_84/", [[21.25, 105.5]]),
        ("+95+040/", [[40, 95]]),
        ("E105N21/", [[21, 105]]),
        ("-33,151", [[-33, 151]]),
        ("1,120.50", [[1, 120.5]]),
        ("41 25.5", [[41, 25.5]]),
        ("41 25 01", [[41, 25, 1]]),
        ("+41-25", [[41, -25]]),
        ("7 21.5 105.5", [[7, 21.5, 105.5], [21.5, 105.5]]),
        ("-10 20,30 40", [[-10, 20.3, 40], [-10 - 20 / 60, 30 + 40 / 60]]),
        ("33°30′N 70°45′ Tây", [[33.5, -70.75], SANTIAGO]),
        ("52°30′N 13°15′O", [[52.5, 13.25], [52.5, -13.25]]),
        ("-33.5°S 70.75°W", [SANTIAGO]),
        ("X=30.5 Y=50.25", [[30.5, 50.25], [50.25, 30.5]]),
        ("X=105.8542 Y=21.0285", [LAKE]),
        ("X=2325539.5 Y=-588758", [[2325539.5, -588758], [-588758, 2325539.5]]),
        ("+5130-007/", [[51.5, -7], [51.5, -7 / 60]]),
        ("+4012-120.5/", [[40.2, -120.5], [40.2, -1 - 20.5 / 60]]),
        ("+4012-175/", [[40.2, -175]]),
        ("+4012-190/", []),
        ("334600N 12530E", [[33 + 46 / 60, 125.5], [33 + 46 / 60, 1 + 25.5 / 60]]),
        ("N35.6892 E51/3890", [[35.6892, 51.389]]),
        ("21001'42\"N 105051'15\"E", [HANOI]),
        ("21°30'N 105°30'E / 10.75°N 106.5°E", [[21.5, 105.5], [10.75, 106.5]]),
    ],
)
def test_a_text_with_two_meanings_offers_texts_with_one(text, meanings):
    error = refusal(text)
    offered = candidates(error.message)
    assert [values(each) for each in offered] == [pytest.approx(each) for each in meanings]
    assert all(each in str(error) for each in offered)


@pytest.mark.parametrize("text", ["+401213-075/", "+5130-075/", "+5128-000/", "N41-25/", "+40-75"])
def test_a_slip_with_one_meaning_is_still_a_string(text):
    assert is_point(text)


EAST_FIRST, NORTH_FIRST = Arrangement(Order.EAST_FIRST), Arrangement(Order.NORTH_FIRST)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("105.8542, 21.0285", LAKE),
        ("-70.75 -33.5", SANTIAGO),
        ("-70.75,-33.5,-12", [*SANTIAGO, -12]),
        ("+105.8542 +21.0285", LAKE),
        ("-70°45' -33°30' 12m", [*SANTIAGO, 12]),
        ("X=105.8542 Y=21.0285", LAKE),
        ("41 25.5", [25.5, 41]),
        ("Position: -70.75 -33.5", SANTIAGO),
        # Each of these fixes its own order.
        ("S33.5 W70.75", SANTIAGO),
        ("lat -33.5 lon -70.75", SANTIAGO),
        ("-33.5-070.75", SANTIAGO),
        ("-33.5 -070.75/", SANTIAGO),
        ("-3330 -07045", SANTIAGO),
        ("geo:-33.5,-70.75", SANTIAGO),
    ],
)
def test_east_first_turns_only_bare_pairs(text, expected):
    assert values(text, EAST_FIRST) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "arrangement"), [("21.0285, 105.8542", EAST_FIRST), ("105.8542 21.0285", NORTH_FIRST)]
)
def test_a_row_that_fits_only_the_other_order_is_refused(text, arrangement):
    assert "look swapped" in str(refusal(text, arrangement))


def test_a_bare_pair_is_never_left_in_the_other_order():
    assert refusal("-70.75 -33.5-12", EAST_FIRST).code == "not-a-bare-pair"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2325539.12 588758.45 5.2", [2325539.12, 588758.45, 5.2]),
        ("2.325.539,12; 588.758,45", [2325539.12, 588758.45]),
        ("2 325 539,12; 588 758,45", [2325539.12, 588758.45]),
        ("X=2325539 Y=588758 H=5", [2325539, 588758, 5]),
        ("E 588758 N 2325539", [2325539, 588758]),
        ("Easting: 58 m, Northing: 23 m", [23, 58]),
        ("-35.5 -61.25", [-35.5, -61.25]),
        ("N232599 E5887580", [232599, 5887580]),
        ("Corner: -3533.5 -06119.25", [-3533.5, -6119.25]),
        ("POINT(58 23)", [23, 58]),
    ],
)
def test_bare_numbers_of_a_grid_are_lengths(text, expected):
    arrangement = Arrangement(Order.NORTH_FIRST, grid=True)
    assert values(text, arrangement) == expected
    assert parse(text, arrangement)[0].numbers.value != "degrees"


def test_on_a_grid_only_marked_or_labelled_numbers_are_angles():
    arrangement = Arrangement(Order.NORTH_FIRST, grid=True)
    assert values("21°30 00 N 105°30'00 E", arrangement) == [21.5, 105.5]
    assert parse("lat 21.5 lon 105.5", arrangement)[0].numbers.value == "degrees"
    assert refusal("21 30 00 105 30 00", arrangement).code == "not-a-point"
