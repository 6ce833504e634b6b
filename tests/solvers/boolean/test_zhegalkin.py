import pytest
from hypothesis import given

from tests.solvers.boolean import oracles
from tests.solvers.boolean.oracles import OF_THREE_VARIABLES, given_as, reason, vectors
from tests.solvers.logic.oracles import vector as values_of
from tests.support import agreed, checked, solved

TYPE = "boolean.zhegalkin"
METHODS = ["triangle", "undetermined_coefficients", "transformations", "fast"]


def assert_right(answer, vector):
    coefficients = oracles.coefficients(vector)
    degree = max((sum(a) for a, bit in oracles.table(coefficients).items() if bit), default=0)
    assert answer["coefficients"] == coefficients
    assert (answer["degree"], answer["linear"], answer["vector"]) == (degree, degree < 2, vector)
    assert values_of(answer["polynomial"], oracles.names(vector)) == vector


def test_every_function_of_three_variables_by_every_method():
    for vector in OF_THREE_VARIABLES:
        for method in METHODS:
            assert_right(solved(TYPE, given_as(vector), method).answer, vector)


@given(vectors(0, 5))
def test_against_the_sums_over_lower_tuples(vector):
    assert_right(agreed(TYPE, given_as(vector)), vector)


def test_a_long_polynomial_is_left_out():
    function = " | ".join(f"x{i}" for i in range(15))
    result = solved(TYPE, {"function": function})
    assert (result.method, result.answer["degree"]) == ("fast", 15)
    assert "polynomial" not in result.answer


@pytest.mark.parametrize(
    ("polynomial", "words"),
    [
        ("x1 | x2", "`x1 | x2` is not a monomial"),
        ("x1 ^ !x1 & x2", "`!x1 & x2` is not a monomial"),
        ("x1 ^ x2 ^ x1 & x2 ^ 0", "`0` is not a monomial"),
        ("x1 & x1 ^ x2 ^ x1 & x2", "repeats a variable"),
        ("x1 ^ x2 ^ x1 & x2 ^ 1 ^ 1", "`1` is there twice"),
        ("x1 + x2", "at x1 = 1, x2 = 1 this formula is 0"),
    ],
)
def test_wrong_polynomials_are_explained(polynomial, words):
    assert words in reason("zhegalkin", given_as("0111"), {"polynomial": polynomial})


def test_a_slip_in_the_triangle_is_paid_for_once():
    rows = [
        [0, 0, 0, "0111", None],
        [0, 1, 1, "0 0 0", None],  # it should be 1 0 0
        [1, 0, 1, [0, 0], None],
        [1, 1, 1, "0", None],
    ]
    verdict = checked(TYPE, given_as("0111"), {"steps": {"triangle": rows}})
    assert verdict.shares["steps.triangle"] == 15 / 16


def test_a_slip_in_a_pass_is_paid_for_once():
    rows = solved(TYPE, given_as("0111"), "fast").steps["passes"]
    for row, cell in [(1, 3), (1, 4), (3, 4)]:
        rows[row][cell] ^= 1
    verdict = checked(TYPE, given_as("0111"), {"steps": {"passes": rows}}, "fast")
    assert verdict.shares["steps.passes"] == 23 / 24


def test_equations_may_come_in_the_order_of_the_table():
    def share(rows):
        steps = {"steps": {"equations": rows}}
        return checked(TYPE, given_as("0111"), steps, METHODS[1]).shares["steps.equations"]

    assert share([["00", 0, 0], ["01", 1, 1], ["10", 1, 1], ["11", 1, 1]]) == 1
    assert share([["00", 0, 0], ["01", 1, 0], ["10", 1, 1], ["11", 1, 0]]) == 11 / 12
