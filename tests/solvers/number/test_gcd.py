import math

from hypothesis import given
from hypothesis import strategies as st

from tests.support import agreed, checked, refusal

integers = st.integers(-(10**12), 10**12) | st.integers(-20, 20)


@given(st.tuples(integers, integers).filter(any))
def test_agrees_with_math_gcd(numbers):
    a, b = numbers
    answer = agreed("number.gcd", {"a": a, "b": b})
    x, y = answer["bezout"]
    assert answer["gcd"] == math.gcd(a, b) == a * x + b * y


def test_wrong_coefficients_are_shown_with_their_sum():
    verdict = checked("number.gcd", {"a": 64, "b": 81}, {"bezout": [1, 1]})
    assert "64·(1) + 81·(1) = 145" in verdict.feedback[0]


def test_two_zeros_are_refused():
    assert "both 0" in refusal("number.gcd", {"a": 0, "b": 0})
