"""A binary relation on a finite set (Rybin §2.3), and the kind of its elements."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from specrun.core import Context, Kind, Link, Node, Picture, Point, Text
from specrun.notation.containers import ListOf, Matrix, SetOf, pair
from specrun.notation.scalars import NAME, Choice, Name, Positions, note_look_alikes
from specrun.notation.shapes import fields, items

FORMS = ("pairs", "matrix")

Pair = tuple[str, str]


@dataclass(frozen=True)
class Relation:
    """Elements in the order that breaks ties, and each pair (x, y) with x R y once, as typed."""

    elements: tuple[str, ...]
    pairs: tuple[Pair, ...]

    @cached_property
    def index(self) -> Positions:
        return Positions(self.elements)


@dataclass(frozen=True, eq=False)
class Element(Name):
    """An element of the relation in the input field `of`."""

    of: str | None = "relation"

    def names(self, context: Context) -> Iterable[Any] | None:
        relation = super().names(context)
        return relation.index if isinstance(relation, Relation) else None

    def unknown(self, name: str, known: str) -> Text:
        return Text(
            f"`{name}` is not an element; the elements are: {known}",
            f"`{name}` — не элемент множества; его элементы: {known}",
        )

    def hint(self) -> Text:
        return Text("an element", "элемент")


@dataclass(frozen=True)
class RelationKind(Kind):
    def read(self, node: Node) -> Relation:
        found = fields(node, ["elements", *FORMS])
        found = {name: part for name, part in found.items() if not part.is_null}
        if "elements" not in found or sum(form in found for form in FORMS) != 1:
            raise node.error(
                "a relation needs `elements`, and one of `pairs` and `matrix`",
                "отношение задают поле `elements` и одно из полей `pairs` и `matrix`",
            )
        elements = _read_elements(found["elements"])
        if "matrix" in found:
            return Relation(elements, _read_matrix(found["matrix"], elements))
        pairs = ListOf(pair(Element().among(elements))).read(found["pairs"])
        return Relation(elements, tuple(dict.fromkeys(pairs)))

    def write(self, value: Relation) -> dict[str, Any]:
        return {
            "elements": ListOf(NAME).write(value.elements),
            "pairs": ListOf(pair(NAME)).write(value.pairs),
        }

    def show(self, value: Relation) -> str:
        elements, pairs = SetOf(NAME).show(value.elements), SetOf(pair(NAME)).show(value.pairs)
        return f"{{elements: {elements}, pairs: {pairs}}}"

    def draw(self, value: Relation) -> Picture:
        links = [Link(x, y) for x, y in value.pairs]
        return Picture(list(map(Point, value.elements)), links, directed=True)

    def hint(self) -> Text:
        return Text("{elements: [a, b, c], pairs: [[a, b], [b, c]]}")


def _read_elements(node: Node) -> tuple[str, ...]:
    elements = ListOf(NAME).read(node)
    if not elements:
        raise node.error("list at least one element", "укажите хотя бы один элемент")
    seen = set()
    for name, item in zip(elements, items(node, atoms=True)):
        if name in seen:
            raise item.error(
                f"the element {item.excerpt} is listed twice; keep one",
                f"элемент {item.excerpt} указан дважды; оставьте один",
            )
        seen.add(name)
    note_look_alikes(elements, node)
    return elements


def _read_matrix(node: Node, elements: tuple[str, ...]) -> tuple[Pair, ...]:
    rows, size = Matrix(ListOf(Choice((0, 1)))).read(node), len(elements)
    if len(rows) != size or len(rows[0]) != size:
        raise node.impossible(
            f"the matrix needs a row and a column for each element; make it {size} × {size}",
            f"в матрице нужны строка и столбец на каждый элемент; её размер — {size} × {size}",
        )
    return tuple((x, y) for x, row in zip(elements, rows) for y, bit in zip(elements, row) if bit)
