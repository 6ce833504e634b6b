"""The extended Euclidean algorithm and its table, for integers and polynomials alike."""

from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from specrun.core import Given, Head, Step, Table, Text, Trace
from specrun.notation.number import INTEGER

Ring = TypeVar("Ring", bound=Any)  # anything with divmod, + - * and a false zero

REMAINDERS = Head("Remainders", "Остатки")


def euclid_table(rule: Callable[..., Iterator[Step]], numbered: bool = False) -> Table:
    """Like Rybin's table 1.12. The rule says which two numbers it starts from."""
    return Table(
        "euclid",
        Text("Extended Euclidean algorithm", "Обобщённый алгоритм Евклида"),
        heads=[REMAINDERS, Head("Quotients q", "Частные q"), "x", "y"],
        cell=INTEGER,
        horizontal=True,
        rule=rule,
        numbered=numbered,
    )


def extended_euclid(
    a: Ring, b: Ring, trace: Trace, table: Table, zero: Any = 0, one: Any = 1
) -> tuple[Ring, Ring, Ring]:
    """Algorithm 1.15: the last non-zero remainder r, with x and y such that ax + by = r."""
    x, y, next_x, next_y = one, zero, zero, one
    trace.row(table, a, None, x, y)
    trace.row(table, b, None, next_x, next_y)
    while b:
        q, r = divmod(a, b)
        a, b = b, r
        x, next_x = next_x, x - q * next_x
        y, next_y = next_y, y - q * next_y
        trace.row(table, r, q, next_x, next_y)
    trace.mark(table, -2, [0, 2, 3])
    return a, x, y


def next_column(
    earlier: list[Step], a: Ring, b: Ring, zero: Any = 0, one: Any = 1
) -> Iterator[Step]:
    """The step rule: a column is the last but one, less q times the last."""
    if len(earlier) < 2:
        yield (Given(b), None, zero, one) if earlier else (Given(a), None, one, zero)
        return
    (r, _, x, y), (last_r, _, last_x, last_y) = earlier[-2:]
    if last_r:
        q, remainder = divmod(r, last_r)
        yield remainder, q, x - q * last_x, y - q * last_y
