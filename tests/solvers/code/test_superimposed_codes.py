from functools import reduce
from itertools import combinations
from math import comb
from operator import or_

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import agreed, checked, refusal, solved

CHECK = "code.superimposed_check"
EIGHT = ["1100000", "1010000", "0100100", "0011000", "0001100", "0010010", "0000101", "0000011"]


def bits(length):
    return st.text("01", min_size=length, max_size=length)


@st.composite
def codes(draw, least=1):
    n = draw(st.integers(1, 10))
    weight = draw(st.integers(1, min(n, 4)))
    sparse = st.sets(st.integers(0, n - 1), min_size=weight, max_size=weight).map(
        lambda places: "".join(str(int(i in places)) for i in range(n))
    )
    return draw(st.lists(draw(st.sampled_from([bits(n), sparse])), min_size=least, max_size=7))


def total(words, numbers):
    return reduce(or_, (int(words[number - 1], 2) for number in numbers), 0)


def groups(words, least, most):
    numbers = range(1, len(words) + 1)
    return [group for size in range(least, most + 1) for group in combinations(numbers, size)]


def is_zfd(words, order):
    return all(
        total(words, group) != total(words, (*group, j))
        for group in groups(words, 1, order)
        for j in range(1, len(words) + 1)
        if j not in group
    )


def is_ud(words, order):
    sums = [total(words, group) for group in groups(words, 1, order)]
    return len(set(sums)) == len(sums)


@given(codes(least=2))
def test_orders_agree_with_the_definitions(words):
    answer = agreed(CHECK, {"words": words})
    orders = range(len(words) + 1)
    assert answer["zfd_order"] == max(m for m in orders if is_zfd(words, m))
    assert answer["ud_order"] == max(m for m in orders if is_ud(words, m))
    assert answer["guaranteed_order"] <= answer["zfd_order"]


@pytest.mark.parametrize(
    ("answer", "reason"),
    [
        ({"false_drop": [2, [1, 3]]}, "position 3"),
        ({"false_drop": [2, [2, 1]]}, "among those"),
        ({"false_drop": [2, [1, 4, 5]]}, "fewer"),
        ({"false_drop": [0, [1, 4]]}, "no word 0"),
        ({"false_drop": [2, []]}, "at least one"),
        ({"collision": [[1, 2], [2, 1]]}, "the same"),
        ({"collision": [[1, 1], [1]]}, "twice"),
        ({"collision": [[1], [2]]}, "position 2"),
        ({"collision": [[1, 4, 8], [1, 2, 4, 8]]}, "fewer"),
    ],
)
def test_wrong_examples_are_refused(answer, reason):
    verdict = checked(CHECK, {"words": EIGHT}, answer)
    assert not verdict
    assert reason in str(verdict.feedback)


@given(codes(), st.integers(1, 8), st.data())
def test_decoding_finds_every_set(words, order, data):
    n = len(words[0])
    some = data.draw(st.sets(st.integers(1, len(words))))
    wanted = data.draw(st.just(format(total(words, some), f"0{n}b")) | bits(n))
    answer = agreed("code.superimposed_decode", {"words": words, "sum": wanted, "order": order})
    right = [list(g) for g in groups(words, 0, order) if total(words, g) == int(wanted, 2)]
    assert answer["decompositions"] == right
    assert answer["unique"] == (len(right) == 1)


def test_too_many_decompositions_are_left_out():
    problem = {"words": ["1"] * 60, "sum": "1", "order": 10**30}
    answer = solved("code.superimposed_decode", problem).answer
    assert "decompositions" not in answer
    assert answer["unique"] is False


@given(codes(), st.data())
def test_search_agrees_with_sets_of_positions(words, data):
    descriptors = st.lists(st.integers(1, len(words)), max_size=3)
    documents, query = data.draw(st.lists(descriptors, max_size=4)), data.draw(descriptors)
    problem = {"words": words, "documents": documents, "query": query}
    answer = agreed("code.superimposed_search", problem)

    def places(numbers):
        return {i for number in numbers for i, bit in enumerate(words[number - 1]) if bit == "1"}

    hits = [i for i, document in enumerate(documents, 1) if places(query) <= places(document)]
    assert answer["retrieved"] == hits
    assert answer["false_drops"] == [i for i in hits if set(query) - set(documents[i - 1])]


@given(st.integers(2, 40), st.integers(1, 45), st.data())
def test_bounds_are_the_greatest_that_fit(n, m, data):
    w = data.draw(st.integers(2, n))
    overlap = data.draw(st.integers(1, w - 1))
    problem = {"length": n, "order": m, "weight": w, "overlap": overlap}
    answer = agreed("code.superimposed_bounds", problem)
    of_weight = sum(comb(n, i) for i in range(w, m * w + 1))
    for field, room in ("counting", 2**n - 1), ("counting_weight", of_weight):
        fit, over = (sum(comb(answer[field] + d, k) for k in range(1, m + 1)) for d in (0, 1))
        assert fit <= room < over
    assert answer["johnson"] <= answer["packing"]
    enough = [d for d in range(2, 2 * w + 1, 2) if m * (w - d // 2) < w]
    assert answer["distance"] == min(enough)


@pytest.mark.parametrize(
    ("name", "problem", "reason"),
    [
        ("check", {"words": ["01", "011"]}, "one length"),
        ("decode", {"words": ["01"], "sum": "1", "order": 1}, "write 2 bits"),
        ("search", {"words": ["01"], "documents": [[2]], "query": []}, "from 1 to 1"),
        ("bounds", {"length": 3, "order": 1, "weight": 4}, "at most 3"),
        ("bounds", {"length": 5, "weight": 2, "overlap": 2}, "less than 2"),
        ("bounds", {"length": 5}, "order"),
    ],
)
def test_bad_input_is_refused(name, problem, reason):
    assert reason in refusal(f"code.superimposed_{name}", problem)


def test_a_long_code_has_every_bound_but_the_counting_ones():
    problem = {"length": 10**6, "order": 2, "weight": 5, "overlap": 2}
    answer = solved("code.superimposed_bounds", problem).answer
    assert answer["packing"] == comb(10**6, 3) // 10
    assert not {"counting", "counting_weight"} & set(answer)
