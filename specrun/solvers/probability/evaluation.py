"""The values of expressions and conditions at the outcomes of a space."""

import operator
from collections import defaultdict
from collections.abc import Callable, Mapping
from contextlib import suppress
from fractions import Fraction
from typing import Any

from specrun.core import InputError, Text, Trace, WorkLimit
from specrun.core.errors import InputPath
from specrun.core.text import listing, shorten
from specrun.notation.event import Expression, Tree
from specrun.notation.number import Rational, exact
from specrun.notation.spelling import fold
from specrun.solvers.probability.spaces import Outcome, Space

WORK_LIMIT = 120_000_000  # in operations on small integers
FRACTION_COST = 15
MAX_POWER_BITS = 100_000
QUICK_WORK = 1_000_000

Function = Callable[[Outcome], Any]
Expressions = Mapping[InputPath, Expression]  # each under its place in the input

PLAIN_SIGNS = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "=": operator.eq, "!=": operator.ne,
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
}  # fmt: skip


def joint_law(space: Space, expressions: Expressions, trace: Trace) -> dict[Any, Rational]:
    """The weight of each tuple of values that the expressions take together."""
    functions = [_function(e.tree, space, place, trace) for place, e in expressions.items()]
    trace.spend(_work(space, expressions))
    law: dict[Any, Rational] = defaultdict(int)
    for outcome, weight in space.outcomes():
        try:
            law[tuple([function(outcome) for function in functions])] += weight
        except InputError as error:
            values = listing(f"{name} = {value}" for name, value in zip(space.variables, outcome))
            text = Text(f"where {values}, ", f"при {values} ") + error.text
            raise InputError(text.en, text.ru, error.messages[0].path) from None
    return law


def check_expressions(space: Space, expressions: Expressions) -> None:
    """Their variables must be the space's. In a small space, each must have a value everywhere."""
    with suppress(WorkLimit):
        joint_law(space, expressions, Trace(limit=QUICK_WORK))


def _work(space: Space, expressions: Expressions) -> int:
    return space.size * (space.cost + sum(_cost(e.tree) for e in expressions.values()))


def _cost(tree: Tree) -> int:
    sign, *operands = tree
    if sign in ("number", "variable"):
        return FRACTION_COST if isinstance(operands[0], Fraction) else 1
    return (FRACTION_COST if sign in "/^" else 1) + sum(map(_cost, operands))


def _function(tree: Tree, space: Space, place: InputPath, trace: Trace) -> Function:
    sign, *operands = tree
    if sign == "number":
        return lambda outcome: tree[1]
    if sign == "variable":
        return operator.itemgetter(_index(tree[1], space, place))
    first, *others = (_function(operand, space, place, trace) for operand in operands)
    if sign == "!":
        return lambda outcome: not first(outcome)
    (second,) = others
    if sign == "&":
        return lambda outcome: first(outcome) and second(outcome)
    if sign == "|":
        return lambda outcome: first(outcome) or second(outcome)
    if sign == "^":
        return lambda outcome: _power(first(outcome), second(outcome), place, trace)
    if sign == "/":
        return lambda outcome: exact(Fraction(first(outcome), _divisor(second(outcome), place)))
    if sign == "%":
        return lambda outcome: first(outcome) % abs(_divisor(second(outcome), place))
    apply = PLAIN_SIGNS[sign]
    return lambda outcome: apply(first(outcome), second(outcome))


def _index(name: str, space: Space, place: InputPath) -> int:
    if name in space.variables:
        return space.variables.index(name)
    spelt = fold(name).replace("_", "")
    alike = [i for i, known in enumerate(space.variables) if fold(known).replace("_", "") == spelt]
    if len(alike) == 1:
        return alike[0]
    raise InputError(
        f"there is no variable `{shorten(name)}`; the variables are: {listing(space.variables)}",
        f"переменной `{shorten(name)}` нет; есть переменные: {listing(space.variables)}",
        at=place,
    )


def _divisor(value: Rational, place: InputPath) -> Rational:
    if value == 0:
        raise InputError(
            "this divides by zero; it must have a value at every outcome",
            "происходит деление на ноль; значение должно быть определено при всех исходах",
            at=place,
        )
    return value


def _power(base: Rational, exponent: Rational, place: InputPath, trace: Trace) -> Rational:
    if exponent.denominator != 1:
        raise InputError(
            "an exponent is a fraction; it must be an integer",
            "показатель степени дробный, а должен быть целым",
            at=place,
        )
    times = abs(exponent.numerator)
    bits = (max(abs(base.numerator), base.denominator) - 1).bit_length() * times
    if bits > MAX_POWER_BITS:
        raise InputError(
            f"a power is past the size limit of {MAX_POWER_BITS} bits; write smaller numbers",
            f"степень превышает предел размера в {MAX_POWER_BITS} бит; укажите числа поменьше",
            at=place,
        )
    trace.spend(bits // 4)
    return base**times if exponent >= 0 else exact(Fraction(1, _divisor(base, place) ** times))
