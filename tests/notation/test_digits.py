"""Columns of numbers against the decimal module, in batches and one at a time."""

import decimal
import math
import random
from decimal import Decimal

import pytest

from iso6709_tools.plugin.notation.compose import Template
from iso6709_tools.plugin.notation.digits import Exact
from iso6709_tools.plugin.notation.messages import Notation
from iso6709_tools.plugin.notation.model import (
    HEIGHT,
    LATITUDE,
    LONGITUDE,
    Angles,
    Coordinate,
    Part,
)

AXES = (LATITUDE, LONGITUDE, HEIGHT)
DIGITS = [(angles, decimals) for angles in Angles for decimals in (0, 2, 7, 14, 25)]


@pytest.fixture(autouse=True)
def exact_decimals():
    with decimal.localcontext(decimal.Context(prec=400, rounding=decimal.ROUND_HALF_EVEN)):
        yield


def template(notation, angles, decimals):
    values = (Coordinate(0, decimals, angles),) * 2 + (Coordinate(0, decimals),)
    return Template(notation, [Part(values, AXES)])


def expected(notation, angles, decimals, row):
    latitude, longitude, height = row
    step, per_degree = Decimal(10) ** -decimals, angles.per_degree
    words = []
    for value, width, letters in ((latitude, 2, "NS"), (longitude, 3, "EW")):
        size = (value * per_degree).quantize(step)
        while width == 3 and not -180 * per_degree <= size < 180 * per_degree:
            size -= Decimal(360 * per_degree).copy_sign(size)
        fields = [abs(size)]
        for _ in range(angles.subdivisions):
            fields[:1] = divmod(fields[0], 60)
        texts = []
        for index, field in enumerate(fields):
            whole, point, rest = f"{field:f}".partition(".")
            texts.append(whole.zfill(2 if index else 1 if notation.human else width) + point + rest)
        if notation.human:
            words.append("".join(map(str.__add__, texts, "°'\"")) + letters[size < 0])
        else:
            words.append("+-"[size < 0] + "".join(texts))
    height = height.quantize(step) + 0
    if notation.human:
        return f"{words[0]} {words[1]} {height:f}m"
    return f"{words[0]}{words[1]}{height:+f}/"


def hard_number(generator, limit, reach):
    """Anywhere, at a tie, or a hair from zero or the limit."""
    hair = 10 ** -generator.uniform(1, 16)
    return generator.choice(
        [
            generator.uniform(-reach, reach),
            generator.randint(-limit * 256, limit * 256) / 256,
            generator.randint(-limit * 100, limit * 100 - 1) / 100 + 0.005,
            generator.choice([-1, 1])
            * generator.choice([0.0, hair, limit, limit - hair, 11 - hair]),
        ]
    )


@pytest.mark.parametrize("notation", [Notation.MACHINE_2008, Notation.HUMAN_2008])
@pytest.mark.parametrize(("angles", "decimals"), DIGITS)
def test_floats_round_exactly_with_ties_to_even(notation, angles, decimals):
    generator = random.Random(decimals)
    limits = ((90, 90), (180, 720), (9000, 9e14))
    rows = [[hard_number(generator, *limit) for limit in limits] for _ in range(200)]
    texts = [expected(notation, angles, decimals, map(Decimal, row)) for row in rows]
    fill = template(notation, angles, decimals).fill
    assert fill(list(zip(*rows))) == (texts, {})
    assert [fill([[value] for value in row])[0][0] for row in rows] == texts


@pytest.mark.parametrize("given", [3, 8, 30])
@pytest.mark.parametrize(("angles", "decimals"), DIGITS)
def test_exact_numbers_round_from_their_digits_and_not_from_floats(given, angles, decimals):
    generator, steps = random.Random(given), 10**given

    def count(limit):
        digits = "".join(generator.choice("0559") for _ in range(given))
        return generator.choice([-1, 1]) * (generator.randrange(limit) * steps + int(digits))

    rows = [[count(limit) for limit in (90, 180, 9000)] for _ in range(100)]
    notation = Notation.MACHINE_2008
    texts = [
        expected(notation, angles, decimals, [Decimal(n) / steps for n in row]) for row in rows
    ]
    columns = [Exact(counts, steps) for counts in zip(*rows)]
    assert template(notation, angles, decimals).fill(columns) == (texts, {})


@pytest.mark.parametrize("good", [1, 100])
def test_a_number_that_cannot_be_written_fails_only_its_own_row(good):
    bad = {
        (90.0001, 0.0, 0.0): "latitude-range",
        (0.0, 720.1, 0.0): "longitude-range",
        (95.0, math.nan, 0.0): "not-finite",
        (0.0, 0.0, -math.inf): "not-finite",
        (0.0, 0.0, 1e15): "not-finite",
    }
    rows = [*bad, *[(1.0, 2.0, 3.0)] * good]
    texts, failures = template(Notation.MACHINE_2008, Angles.DEGREES, 0).fill(list(zip(*rows)))
    assert {row: failure.code for row, failure in failures.items()} == dict(enumerate(bad.values()))
    assert texts[len(bad) :] == ["+01+002+3/"] * good
