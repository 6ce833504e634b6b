import itertools
from functools import cmp_to_key

import pytest
from hypothesis import given
from hypothesis import strategies as st

from specrun.solvers.combinatorics import catalan_bijection
from tests.support import agreed, checked, refusal, solved

CATALAN = "combinatorics.catalan_bijection"
WORDS = "combinatorics.sort_words"


def trees(first, last):
    """Each product of these factors, with its prefix form and the chords of its subproducts."""
    if first == last:
        yield "ABCDEF"[first - 1], ")", []
    for middle in range(first, last):
        for left, right in itertools.product(trees(first, middle), trees(middle + 1, last)):
            chords = [*left[2], *right[2], [first, last + 1]]
            yield f"({left[0]}{right[0]})", f"({left[1]}{right[1]}", chords


@pytest.mark.parametrize("n", range(1, 5))
def test_every_form_gives_the_others(n):
    for product, prefix, chords in trees(1, n + 1):
        answer = agreed(CATALAN, {"product": product})
        assert (answer["brackets"], answer["diagonals"]) == (prefix[:-1], sorted(chords[:-1]))
        for form in ("brackets", "diagonals", "heights"):
            assert agreed(CATALAN, {form: answer[form]}) == answer


def test_just_the_catalan_number_of_candidates_is_valid():
    chords = list(itertools.combinations(range(8), 2))
    candidates = {
        catalan_bijection.from_diagonals: itertools.combinations_with_replacement(chords, 3),
        catalan_bijection.from_heights: itertools.product(range(5), repeat=7),
        catalan_bijection.from_product: map("".join, set(itertools.permutations("(())ABC"))),
    }
    valid = [sum(read(c) is not None for c in each) for read, each in candidates.items()]
    assert valid == [14, 5, 2]


@pytest.mark.parametrize(
    "data",
    [
        {"walk": list("ABCA")},
        {"walk": list("ABABA")},
        {"walk": list("AB")},
        {"product": "(AB)C"},
        {"product": "()"},
        {"heights": [1, 10**30, 1]},
        {"diagonals": [[1, 10**30]]},
    ],
)
def test_ill_formed_objects_are_not_valid(data):
    assert agreed(CATALAN, data)["valid"] is False


def test_a_deep_product_reads_back():
    brackets = "(" * 3000 + ")" * 3000
    product = solved(CATALAN, {"brackets": brackets}).answer["product"]
    assert solved(CATALAN, {"product": product}).answer["brackets"] == brackets


def test_size_zero_and_strange_signs_are_refused():
    assert "two letters" in refusal(CATALAN, {"product": "A"})
    assert "unexpected `x`" in refusal(CATALAN, {"brackets": "(x)"})


def test_a_product_may_be_typed_in_cyrillic():
    assert checked(CATALAN, {"brackets": "(())"}, {"product": "((А·В)·С)"})


@given(st.lists(st.text("ab1", max_size=3), max_size=6))
def test_dictionary_order_agrees_with_python(words):
    wanted = [word or "eps" for word in sorted(words)]
    assert agreed(WORDS, {"words": words})["sorted"] == wanted
    assert agreed(WORDS, {"words": words, "order": "reverse"})["sorted"] == wanted[::-1]


@given(st.lists(st.text("abc", min_size=3, max_size=3), max_size=6), st.permutations("abc"))
def test_antilexicographic_order_follows_its_definition(words, alphabet):
    def compare(u, v):
        gaps = [alphabet.index(y) - alphabet.index(x) for x, y in zip(u, v) if x != y]
        return gaps[-1] if gaps else 0

    data = {"words": words, "order": "antilexicographic", "alphabet": "".join(alphabet)}
    assert agreed(WORDS, data)["sorted"] == sorted(words, key=cmp_to_key(compare))


def test_words_that_cannot_be_compared_are_refused():
    assert "one length" in refusal(WORDS, {"words": ["a", "ab"], "order": "antilexicographic"})
    assert "`c` of `ac`" in refusal(WORDS, {"words": ["ac"], "alphabet": ["a", "b"]})
