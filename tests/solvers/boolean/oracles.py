"""Boolean functions as vectors of text, and their properties straight from the definitions."""

from itertools import product

from hypothesis import strategies as st

from tests.support import checked

OF_THREE_VARIABLES = [format(number, "08b") for number in range(256)]


def vectors(fewest=0, most=4):
    return st.integers(fewest, most).flatmap(lambda n: st.text("01", min_size=2**n, max_size=2**n))


def arity(vector):
    return len(vector).bit_length() - 1


def names(vector):
    return tuple(f"x{index + 1}" for index in range(arity(vector)))


def given_as(vector, **others):
    return {"function": {"vector": vector}, **others}


def table(vector):
    return dict(zip(product((0, 1), repeat=arity(vector)), map(int, vector)))


def below(lower, upper):
    return all(a <= b for a, b in zip(lower, upper))


def coefficients(vector):
    f = table(vector)
    return "".join(str(sum(f[a] for a in f if below(a, b)) % 2) for b in f)


def essential(vector):
    f = table(vector)
    return [i for i in range(arity(vector)) if any(f[a] != f[(*a[:i], 1, *a[i + 1 :])] for a in f)]


def classes(vector):
    f = table(vector)
    holds = {
        "T0": vector[0] == "0",
        "T1": vector[-1] == "1",
        "L": all(sum(a) < 2 for a, bit in table(coefficients(vector)).items() if bit),
        "S": all(f[a] != f[tuple(1 - bit for bit in a)] for a in f),
        "M": all(f[a] <= f[b] for a in f for b in f if below(a, b)),
    }
    return [name for name in holds if holds[name]]


def reason(type, given, answer, method=None):
    """What a student is told of a wrong answer."""
    verdict = checked(f"boolean.{type}", given, answer, method)
    assert verdict.status == "wrong"
    return " ".join(verdict.feedback)
