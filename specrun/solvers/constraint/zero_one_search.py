"""Solutions of large systems in {0, 1}: CP-SAT finds them, and partial sums count them."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from operator import le, sub
from typing import Any

from specrun.core import LeftOut, Trace, WorkLimit
from specrun.solvers.constraint.budgeted_solver import BudgetedSolver
from specrun.solvers.constraint.equations import Equations
from specrun.solvers.constraint.vectors import Vector, plus

MAX_BITS = 4000
MAX_ENUMERATED = 20_000
BUDGET = 10
COUNTING_LIMIT = 6_000_000
BASE = 2**30  # CP-SAT's integers have 64 bits, so larger numbers are added digit by digit


class ZeroOneSearch:
    def __init__(self, equations: Equations) -> None:
        self.equations = equations
        self.found: list[Vector] = []
        self.found_all = False

    def solutions(self, most: int) -> list[Vector]:
        """All the solutions, or at least `most` of them."""
        if not self.found_all and len(self.found) < most:
            self.found = _enumerate(self.equations, most)
            self.found_all = len(self.found) < most
        return self.found

    @cached_property
    def counted(self) -> int | None:
        with suppress(WorkLimit):
            return count_by_halves(self.equations, Trace(limit=COUNTING_LIMIT))
        return None

    def count(self) -> int:
        if not self.found_all and self.counted is not None:
            return self.counted
        if len(self.solutions(MAX_ENUMERATED + 1)) > MAX_ENUMERATED:
            raise LeftOut(
                f"there are more than {MAX_ENUMERATED} solutions, and no quick way to count them",
                f"решений больше {MAX_ENUMERATED}, и быстро сосчитать их не удаётся",
            )
        return len(self.found)

    def candidates_for_basis(self) -> list[Vector]:
        """Solutions among which are all the minimal non-zero ones."""
        if self.found_all or (self.counted or 0) <= MAX_ENUMERATED:
            self.solutions(MAX_ENUMERATED + 1)
        if self.found_all:
            return self.found
        try:
            return _lightest_first(self.equations)
        except WorkLimit:
            raise LeftOut(
                "the minimal solutions are too many or too hard to list",
                "минимальных решений слишком много или их слишком трудно перечислить",
            ) from None


def _model(equations: Equations) -> tuple[Any, list[Any]]:
    from ortools.sat.python import cp_model

    model: Any = cp_model.CpModel()
    x = [model.new_bool_var(f"x{j}") for j in range(equations.width)]
    for row, b in zip(equations.matrix, equations.rhs):
        numbers, carry = [*row, -b], 0
        while max(map(abs, numbers)) >= BASE:
            *digits, free = (a % BASE for a in numbers)
            carried = model.new_int_var(0, equations.width + 1, "carry")
            model.add(cp_model.LinearExpr.weighted_sum(x, digits) + free + carry == BASE * carried)
            numbers, carry = [a // BASE for a in numbers], carried
        model.add(cp_model.LinearExpr.weighted_sum(x, numbers[:-1]) + numbers[-1] + carry == 0)
    return model, x


def _enumerate(equations: Equations, most: int) -> list[Vector]:
    from ortools.sat.python import cp_model

    model, x = _model(equations)
    found: list[Vector] = []

    class Collector(cp_model.CpSolverSolutionCallback):
        def on_solution_callback(self) -> None:
            found.append(tuple(self.response_proto.solution)[: len(x)])
            if len(found) >= most:
                self.stop_search()

    search = BudgetedSolver(BUDGET)
    search.solver.parameters.enumerate_all_solutions = most > 1
    search.solve(model, Collector())
    return found


def _lightest_first(equations: Equations) -> list[Vector]:
    """A lightest non-zero solution above none of those found so far is minimal."""
    model, x = _model(equations)
    model.add_bool_or(x)
    model.minimize(sum(x))
    search = BudgetedSolver(BUDGET / 5)
    found = []
    while search.solve(model):
        found.append(tuple(map(search.solver.value, x)))
        model.add_bool_or([~unknown for unknown, bit in zip(x, found[-1]) if bit])
    return found


def count_by_halves(equations: Equations, trace: Trace) -> int:
    """Meet in the middle: match the sums of half of the columns with those of the others."""
    columns, half = equations.columns, equations.width // 2
    left = _partial_sums(columns, half, equations.rhs, trace)
    right = _partial_sums(columns[::-1], equations.width - half, equations.rhs, trace)
    return sum(ways * right[tuple(map(sub, equations.rhs, total))] for total, ways in left.items())


def _partial_sums(
    columns: Sequence[Vector], taken: int, rhs: Sequence[int], trace: Trace
) -> Counter[Vector]:
    """The sums of subsets of the first columns, if the others can still bring them to `rhs`."""
    lows = [b - sum(a for a in row if a > 0) for b, row in zip(rhs, zip(*columns))]
    highs = [b - sum(a for a in row if a < 0) for b, row in zip(rhs, zip(*columns))]
    sums = Counter([(0,) * len(rhs)])
    for column in columns[:taken]:
        trace.spend(len(sums) * (10 + len(rhs)))
        lows = [low + max(a, 0) for low, a in zip(lows, column)]
        highs = [high + min(a, 0) for high, a in zip(highs, column)]
        earlier, sums = sums, Counter()
        for without, ways in earlier.items():
            for total in (without, plus(without, column)):
                if all(map(le, lows, total)) and all(map(le, total, highs)):
                    sums[total] += ways
    return sums
