"""Plans are shared by just the texts that they hold for, and their store is bounded."""

import weakref

import pytest

from iso6709_tools.plugin.notation.arrangement import ALONE
from iso6709_tools.plugin.notation.messages import Iso6709Error, Message
from iso6709_tools.plugin.notation.parse import split
from iso6709_tools.plugin.notation.plans import Plans


class Parsed:
    def __init__(self, questions):
        self.points = split(questions, ALONE)
        self.latitude = self.points[0].components[0].values[0].numeral


def counting():
    """Plans, and the texts that the rules have had to look at."""
    seen = []
    return Plans(lambda questions: seen.append(questions.text) or Parsed(questions)), seen


@pytest.mark.parametrize("rows", [3, 80])
def test_the_rules_run_once_for_like_texts(rows):
    plans, seen = counting()
    texts = [f"+{row:02}.5+105.5/" for row in range(rows)]
    (alike,) = plans.group(texts)
    assert alike.counts(alike.meaning.latitude) == [10 * row + 5 for row in range(rows)]
    assert alike.floats(alike.meaning.latitude) == [row + 0.5 for row in range(rows)]
    assert plans.meaning_of("+88.1+001.0/") is alike.meaning
    assert seen == texts[:1]


def test_a_refusal_is_a_plan_too():
    plans, seen = counting()
    groups = list(plans.group([f"+{row:02}+100/" for row in range(100)]))
    assert [list(alike.rows) for alike in groups] == [list(range(91)), list(range(91, 100))]
    assert groups[1].meaning.code == "latitude-range"
    with pytest.raises(Iso6709Error, match="beyond the pole"):
        plans.meaning_of("+99+101/")
    assert len(seen) == 2


def test_every_row_is_in_one_group_however_many_kinds_there_are():
    texts = [f"+{row % 100:02}{row % 7}0+{row % 200:03}00/" for row in range(700)]
    groups = list(counting()[0].group([*texts, "+21+105/\0", ""]))
    assert sorted(row for alike in groups for row in alike.rows) == list(range(702))
    good = [r for alike in groups if not isinstance(alike.meaning, Message) for r in alike.rows]
    assert sorted(row for row in good if row < 700) == [
        row
        for row in range(700)
        if row % 7 < 6 and row % 100 * 60 + row % 7 * 10 <= 5400 and row % 200 <= 180
    ]


def test_old_plans_are_let_go():
    plans, _ = counting()
    once = weakref.ref(plans.meaning_of("+21+105/"))
    first = weakref.ref(plans.meaning_of("+21+105/"))
    assert (once(), first() is None) == (None, False)
    for number in range(30):
        plans.meaning_of(f"+21+105CRS{number}{'x' * 10_000}/")
    assert first() is None


def test_the_plan_of_a_very_long_text_is_not_kept():
    plans, _ = counting()
    meanings = [weakref.ref(plans.meaning_of(f"+21+105CRS{'x' * 30_000}/")) for _ in "123"]
    assert [meaning() for meaning in meanings] == [None] * 3


def test_shapes_that_were_met_once_are_forgotten_in_time():
    plans, seen = counting()
    others = [
        f"+21+105CRS{'a' * (number // 100)}-{'b' * (number % 100)}/" for number in range(9000)
    ]
    for text in ("+21+105/", *others, "+21+105/", "+21+105/", "+21+105/"):
        plans.meaning_of(text)
    assert seen.count("+21+105/") == 3


def test_grouping_can_be_interrupted():
    def interrupt():
        raise InterruptedError

    with pytest.raises(InterruptedError):
        list(counting()[0].group(["+21+105/"], interrupt))
