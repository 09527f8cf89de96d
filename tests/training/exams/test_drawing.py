from collections import Counter
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from training.exams.drawing import BankEntry, BankTooSmallError, draw, draw_paper
from training.exams.files import BlueprintRow, PaperFile

#  Topic a has 2 questions, b has 4 and c has 6. Every other one is basic.
BANK = [
    BankEntry(index, topic, "advanced" if index % 2 else "basic", "single", "Book S-10 1" if index else "Book S-1 1")
    for index, topic in enumerate("aabbbbcccccc")
]
rows = st.builds(
    BlueprintRow,
    count=st.integers(1, 5),
    topics=st.lists(st.sampled_from("abc"), max_size=2),
    levels=st.lists(st.sampled_from(["basic", "advanced"]), max_size=1),
)


@pytest.mark.parametrize("seed", range(5))
def test_a_draw_is_spread_evenly_over_topics(seed):
    drawn = draw([BlueprintRow(count=8)], BANK, Random(seed))
    assert Counter(entry.topic for entry, _row in drawn) == {"a": 2, "b": 3, "c": 3}


def test_a_wide_row_leaves_a_narrow_row_its_questions():
    drawn = draw([BlueprintRow(count=10), BlueprintRow(count=2, topics=["a"])], BANK, Random(1))
    assert [entry.topic for entry, _row in drawn[10:]] == ["a", "a"]


def test_a_shuffled_section_mixes_its_rows_but_keeps_to_its_place():
    mixed = {"title": "Mixed", "shuffle": True, "blueprint": [{"count": 2, "topics": [topic]} for topic in "ab"]}
    sections = [mixed, {"title": "Last", "blueprint": [{"count": 1, "topics": ["c"]}]}]
    paper = PaperFile(format=1, id="p", title="P", minutes=1, pass_percent=0, sections=sections)
    orders = {"".join(pick.entry.topic for pick in draw_paper(paper, BANK, Random(seed))) for seed in range(60)}
    assert orders == {"aabbc", "ababc", "abbac", "baabc", "babac", "bbaac"}


def test_a_source_is_matched_by_whole_words():
    with pytest.raises(BankTooSmallError, match=r"Row 1 .* needs 2 questions, and the bank can give it 1"):
        draw([BlueprintRow(count=2, source="Book S-1")], BANK, Random(1))


@settings(deadline=None)
@given(st.lists(rows, min_size=1, max_size=4), st.integers())
def test_a_blueprint_that_is_met_once_is_always_met(blueprint, seed):
    try:
        draw(blueprint, BANK, Random(0))
    except BankTooSmallError:
        return
    drawn = draw(blueprint, BANK, Random(seed))
    assert len({entry for entry, _row in drawn}) == len(drawn) == sum(row.count for row in blueprint)
    assert all(entry.topic in (row.topics or "abc") for entry, row in drawn)
