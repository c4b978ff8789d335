"""A plan made from one everyday text gives every like text what it would get alone."""

import random
import re

import pytest

from iso6709_tools.plugin.notation.arrangement import ALONE, Arrangement, ColumnRole, Order
from iso6709_tools.plugin.notation.messages import Iso6709Error, Message
from iso6709_tools.plugin.notation.parse import parse, split
from iso6709_tools.plugin.notation.plans import Plans

SIX = Arrangement(roles=tuple(role for role in ColumnRole if "hemisphere" not in role.value))


def random_digits(pattern, count):
    """Each # as any digit, and each ~ as a 0 or a 1."""
    generator = random.Random(6709)
    digits = {"#": "0123456789", "~": "01"}
    return [re.sub("[#~]", lambda m: generator.choice(digits[m[0]]), pattern) for _ in range(count)]


def outcome(locations, number):
    return [
        (
            [number(value) for value in location.components[0].coordinates],
            [name.text for name in location.components[0].identifiers],
            [note.code for note in location.notes],
        )
        for location in locations
    ]


def alone(text, arrangement):
    try:
        return outcome(parse(text, arrangement), lambda value: value.value)
    except Iso6709Error as error:
        return str(error)


@pytest.mark.parametrize(
    ("pattern", "arrangement"),
    [
        ("##.##, ~##.##, #,###", ALONE),
        ("-~##.# -##.#", Arrangement(Order.EAST_FIRST)),
        ("####S ~####W", ALONE),
        ("+####-~##/", ALONE),
        ("+##-##", ALONE),
        ("N##-##-## W~##-##-##", ALONE),
        ("##~##'N ~##~##'E", ALONE),
        ("21°0~′N 105°3~′E / 21.0#°N 105.5#°E", ALONE),
        ("VN-200~ point ##: ##.#, ~##.#", ALONE),
        ("##.#, ~##.# (WGS 8~)", ALONE),
        ("SRID=432~;POINT M (~##.# ##.# #)", ALONE),
        ("geo:~,~;crs=wgs8#;u=#?q=A#", ALONE),
        ("https://google.com/maps/@##.#,~##.#,1#z/data=!#d1#.#!4d2#.#", ALONE),
        ("https://google.com/maps?q=##.#%2~~#.#", ALONE),
        ("$GPGGA,##,####.#,N,0####.#,E,~,##,#.#,##.#,M,,,,", ALONE),
        ("$GPGLL,1~00.0,N,0100~.0,E*3#", ALONE),
        ("~\x1f-##.~\x1f##\x1f~##\x1f##\x1f##.#\x1f~,###", SIX),
    ],
)
def test_a_column_is_read_as_each_text_alone(pattern, arrangement):
    texts = random_digits(pattern, 120)
    plans = Plans(lambda questions: split(questions, arrangement))
    for alike in plans.group(texts):
        for text in alike.texts:
            if isinstance(alike.meaning, Message):
                planned = alike.meaning.render()
            else:
                planned = outcome(alike.meaning, lambda value, t=text: value.numeral.value_in(t))
            assert planned == alone(text, arrangement)


@pytest.mark.parametrize(
    "pattern",
    [
        "1#.####, 10#.####",
        "1#°1#'1#\" Bắc, 10#°1#'1#\" Đông",
        "https://www.google.com/maps/place/A/@1#.#,10#.#,1#z/data=!3m1!8m2!3d1#.###!4d10#.###",
        "VID_####.mp4: +1#.####+10#.####/",
        "$GPRMC,######,A,1#1#.###,N,10#1#.###,E,#.#,#.#,######,,",
    ],
)
def test_the_rules_run_once_for_a_column(pattern):
    seen = []
    plans = Plans(lambda questions: seen.append(questions.text) or split(questions, ALONE))
    (alike,) = plans.group(random_digits(pattern, 200))
    assert not isinstance(alike.meaning, Message)
    assert len(set(seen)) == 1
