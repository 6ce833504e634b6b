from itertools import combinations, permutations, product
from math import comb

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import agreed, checked, refusal, solved


def bits(least, most):
    return st.text("01", min_size=least, max_size=most)


def apart(u, v):
    return sum(a != b for a, b in zip(u, v))


def flipped(word, *places):
    return "".join(str(int(bit) ^ (i in places)) for i, bit in enumerate(word))


@given(st.integers(1, 5), st.data())
def test_block_code_agrees_with_the_definitions(n, data):
    words = data.draw(st.lists(bits(n, n), min_size=2, max_size=4, unique=True))
    received = data.draw(bits(n, n))
    answer = agreed("code.properties", {"words": words, "received": received})
    d = min(apart(u, v) for u, v in combinations(words, 2))
    strings = list(map("".join, product("01", repeat=n)))
    regions = {u: [v for v in strings if 2 * apart(u, v) < d] for u in words}
    linear = all(f"{int(u, 2) ^ int(v, 2):0{n}b}" in words for u in words for v in words)
    assert (answer["distance"], answer["regions"], answer["linear"]) == (d, regions, linear)
    assert answer["cyclic"] == (linear and all(u[-1] + u[:-1] in words for u in words))
    assert answer["perfect"] == (sum(map(len, regions.values())) == 2**n)
    assert answer["decoded"] == ([u for u in words if received in regions[u]] or None)


@given(st.lists(st.text("ab", min_size=1, max_size=3), min_size=2, max_size=5, unique=True))
def test_prefix_codes_read_their_own_words(words):
    answer = agreed("code.properties", {"words": words, "received": "".join(words)})
    prefix = not any(v.startswith(u) for u, v in permutations(words, 2))
    assert (answer["prefix"], answer["decoded"]) == (prefix, words if prefix else None)


def test_wrong_words_and_pairs_are_refused():
    assert "given twice" in refusal("code.properties", {"words": ["01", "01"]})
    verdict = checked("code.properties", {"words": ["0", "01"]}, {"prefix_pair": ["0", "00"]})
    assert "00 is not a code word" in verdict.feedback[0]


@given(st.integers(1, 80), st.data())
def test_bound_agrees_with_binomials(m, data):
    r = data.draw(st.integers(0, m))
    ball = sum(comb(m, k) for k in range(r + 1))
    answer = agreed("code.hamming_bound", {"length": m, "errors": r, "size": 2})
    assert (answer["ball"], answer["bound"]) == (ball, 2**m // ball)
    assert (answer["divides"], answer["within_bound"]) == (2**m % ball == 0, 2 * ball <= 2**m)


@given(bits(1, 13), st.booleans())
def test_hamming_undoes_every_single_error(message, extended):
    word = agreed("code.hamming", {"message": message, "extended": extended})["codeword"]
    total = 0
    for position, bit in enumerate(word[: len(word) - extended], 1):
        total ^= position * int(bit)
    assert total == 0
    assert not extended or word.count("1") % 2 == 0
    for position in range(len(word) + 1):
        given = {"received": flipped(word, position - 1), "extended": extended}
        answer = solved("code.hamming", given).answer
        assert [answer[f] for f in ("position", "codeword", "message")] == [position, word, message]


@pytest.mark.parametrize("message", ["1", "1011", "110010"])
def test_extended_hamming_detects_every_double_error(message):
    word = solved("code.hamming", {"message": message, "extended": True}).answer["codeword"]
    for places in combinations(range(len(word)), 2):
        given = {"received": flipped(word, *places), "extended": True}
        assert solved("code.hamming", given).answer["decodable"] is False


def test_a_syndrome_past_a_shortened_word_is_not_decodable():
    assert agreed("code.hamming", {"received": "01010"})["decodable"] is False


def test_a_length_that_no_hamming_code_has_is_refused():
    assert "extended: true" in refusal("code.hamming", {"received": "01100110"})
