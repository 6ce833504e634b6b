"""Recursive functions, Gödel numbers, and the judging of programs that students build."""

import math

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from tests.support import agreed, checked, refusal, solved

VALUE, BUILD, GODEL = "machine.recursive_value", "machine.build", "machine.godel_number"

ADD = "add = R(I(1,1), S(succ, I(3,3)))"
LIBRARY = [
    ADD,
    "mul = R(zero, S(add, I(1,3), I(3,3)))",
    "pred = R(0, I(1,2))",
    "sub = R(I(1,1), S(pred, I(3,3)))",
    "fact = R(1, S(mul, I(2,2), S(succ, I(1,2))))",
    "root = M(S(sub, I(1,2), S(mul, I(2,2), I(2,2))))",
]
MEANINGS = {
    "mul": lambda x, y: x * y,
    "sub": lambda x, y: max(0, x - y),
    "S(fact, I(2,2))": lambda x, y: math.factorial(y),
    "S(root, add)": lambda x, y: sympy.ceiling(sympy.sqrt(x + y)),
}


@given(st.sampled_from(list(MEANINGS)), st.integers(0, 9), st.integers(0, 5))
def test_values_agree_with_arithmetic(term, x, y):
    answer = agreed(VALUE, {"recursive": [*LIBRARY, f"f = {term}"], "arguments": [x, y]})
    assert answer == {"defined": True, "value": MEANINGS[term](x, y)}


def test_steps_are_counted_exactly_and_only_finished_rows_are_kept():
    spec = {"recursive": [ADD], "arguments": [3, 2]}
    assert agreed(VALUE, spec | {"max_steps": 5})["value"] == 5
    cut_off = solved(VALUE, spec | {"max_steps": 4})
    assert (cut_off.answer["defined"], cut_off.steps["values"]) == (False, [[0, 3], [1, 4]])
    assert not agreed(VALUE, spec | {"arguments": [1, 10**30], "max_steps": 999})["defined"]


@pytest.mark.parametrize(
    ("lines", "reason"),
    [
        (["f = S(succ, f)"], "not defined above"),
        (["f = R(zero, I(1,2))"], "two arguments more"),
        (["f = S(succ, zero, zero)"], "g takes k arguments"),
        (["f = I(3,2)"], "1 <= m <= n"),
        (["f = succ(zero)"], "apply a function"),
        (["f = zero", "f = succ"], "taken"),
        ([ADD], "arity 2"),
        (["f0 = zero", *(f"f{i + 1} = S(f{i}, f{i})" for i in range(200))], "nesting limit"),
    ],
)
def test_malformed_definitions(lines, reason):
    assert reason in refusal(VALUE, {"recursive": lines, "arguments": [1]})


@given(
    st.dictionaries(
        st.tuples(st.integers(1, 12), st.integers(0, 2)),
        st.tuples(st.integers(0, 12), st.integers(0, 2), st.integers(1, 3)),
        min_size=1,
        max_size=5,
    )
)
def test_godel_numbers_agree_with_sympy_and_decode(table):
    blocks = [(*left, *right) for left, right in table.items()]
    rules = [f"q{i} {'_1*'[j]} -> q{k} {'_1*'[n]} {' LRC'[s]}" for i, j, k, n, s in blocks]
    exponents = [exponent for block in blocks for exponent in block]
    number = math.prod(int(sympy.prime(n)) ** e for n, e in enumerate(exponents, 1))
    expected = {"valid": True, "number": number, "rules": rules}
    assert agreed(GODEL, {"turing": rules}) == agreed(GODEL, {"number": number}) == expected


@pytest.mark.parametrize(
    "number", [1, 11, 2, 2 * 11**4, 2 * 27 * 11, 22 * 13 * 29, 22 * (2**127 - 1), "2^300000"]
)
def test_numbers_that_code_nothing(number):
    assert solved(GODEL, {"number": number}, ask=["valid"]).answer == {"valid": False}


def test_programs_that_have_no_number():
    assert "no number" in refusal(GODEL, {"turing": ["q1 1 -> qa R"]})
    assert "no number" in refusal(GODEL, {"turing": ["q1 a -> q0 R"]})
    assert "limit" in refusal(GODEL, {"turing": [f"q1 1 -> q{10**30} R"]})


SWAP = ["q1 {a,b} -> q1 {b,a} R", "q1 _ -> q0 C"]
TURING = {"model": "turing", "reference": SWAP, "alphabet": ["a", "b"]}
MARKOV = TURING | {"model": "markov", "reference": ["*a -> b*", "*b -> a*", "* ->.", "eps -> *"]}
RECURSIVE = {"model": "recursive", "reference": [ADD], "arity": 2, "primitive": True}


def feedback(job, solution, status="wrong"):
    verdict = checked(BUILD, job, {"solution": solution})
    assert verdict.status == status, verdict.feedback
    return " ".join(verdict.feedback)


@pytest.mark.parametrize(
    ("job", "solution"),
    [
        (TURING, "start: s; halt: f; blank: 0; s {a,b} -> s {B,A} R; s 0 -> t L; "
         "t {A,B} -> t {a,b} L; t 0 -> f R"),
        (TURING, ["q1 {а,b} -> q1 {b,а} R", "q1 _ -> q0 C"]),
        (TURING, {"standardize": SWAP}),
        (MARKOV, "#b -> a#; #a -> b#; # ->. eps; -> #"),
        (RECURSIVE, [ADD, "f = S(add, I(2,2), I(1,2))"]),
    ],
)  # fmt: skip
def test_any_program_that_does_the_job_is_right(job, solution):
    assert "undecidable" in feedback(job, solution, "right")


@pytest.mark.parametrize(
    ("job", "solution", "reason"),
    [
        (TURING, ["q1 {a,b} -> q1 b R", SWAP[1]], "should give a, but it gives b"),
        (TURING, ["q1 a -> q1 b R", SWAP[1]], "no command for `q1 b`"),
        (TURING, ["q1 {a,b,_} -> q1 a R"], "not halted by step 10000"),
        (TURING, [SWAP[0], "q1 _ -> q1 C"], "cycle at step 1"),
        (TURING, [*SWAP, "q1 a -> q0 C"], "two commands"),
        (TURING | {"reference": SWAP[1:]}, SWAP, "on the word a the program should give no result"),
        (TURING | {"reference": {"standardize": SWAP}, "standard": True}, SWAP, "1 to the right"),
        (TURING | {"max_length": 0, "extra_tests": ["ba"]}, SWAP[1:], "on the word ba"),
        (MARKOV, ["eps -> " + "ab" * 50], "has grown"),
        (MARKOV, ["a -> b", "b -> a"], "on the word a "),
        (MARKOV, ["a -> b -> c"], "not a substitution"),
        (RECURSIVE, ["f = succ"], "must have arity 2"),
        (RECURSIVE, ["g = M(I(2,2))", ADD], "uses M"),
        (RECURSIVE, ["f = I(2,2)"], "(1, 0) the program should give 1, but it gives 0"),
        (RECURSIVE | {"primitive": False}, ["f = M(S(succ, I(1,3)))"], "not halted"),
    ],
)  # fmt: skip
def test_a_wrong_program_is_told_why(job, solution, reason):
    assert reason in feedback(job, solution)


@pytest.mark.parametrize(
    ("job", "reason"),
    [
        (TURING | {"standard": True}, "head must end"),
        (TURING | {"max_length": 100}, "20000 tests"),
        (TURING | {"min_length": 6}, "no tests"),
        (MARKOV | {"standard": True}, "`turing` only"),
        (RECURSIVE | {"reference": ["f = M(I(1,3))"]}, "uses M"),
        (RECURSIVE | {"extra_tests": [[1]]}, "length 2"),
    ],
)
def test_faulty_jobs(job, reason):
    assert reason in refusal(BUILD, job)


def test_a_reference_that_is_cut_off_gets_a_warning():
    result = solved(BUILD, TURING | {"max_steps": 2})
    assert "on the word aa the reference has not halted" in " ".join(map(str, result.notes))
    assert result.steps["tests"][2:4] == [["b", "a"], ["aa", None]]
