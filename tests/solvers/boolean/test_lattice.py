from itertools import combinations, product

import networkx as nx
from hypothesis import example, given
from hypothesis import strategies as st
from sympy import divisors, factorint

from tests.support import agreed, refusal, solved

TYPE = "boolean.lattice"


def by_definition(elements, pairs):
    graph = nx.DiGraph(pairs)
    graph.add_nodes_from(elements)

    def exact(graph, *those):
        bounds = [z for z in elements if all(nx.has_path(graph, x, z) for x in those)]
        return next((z for z in bounds if all(nx.has_path(graph, z, w) for w in bounds)), None)

    reverse = graph.reverse()
    join = {pair: exact(graph, *pair) for pair in product(elements, repeat=2)}
    meet = {pair: exact(reverse, *pair) for pair in product(elements, repeat=2)}
    bottom, top = exact(graph), exact(reverse)
    answer = {"lattice": None not in [*join.values(), *meet.values()], "bottom": bottom, "top": top}
    if not answer["lattice"]:
        return answer | {"distributive": None, "complements": None, "boolean_algebra": False}
    triples = product(elements, repeat=3)
    law = all(meet[x, join[y, z]] == join[meet[x, y], meet[x, z]] for x, y, z in triples)
    complements = {
        x: [y for y in elements if (join[x, y], meet[x, y]) == (top, bottom)] for x in elements
    }
    is_boolean = law and all(complements.values())
    return answer | {"distributive": law, "complements": complements, "boolean_algebra": is_boolean}


@given(st.sets(st.sampled_from(list(combinations(range(1, 6), 2)))), st.booleans())
@example({(1, 3), (1, 4), (2, 3), (2, 4)}, True)
@example({(1, 2), (1, 3), (2, 4), (3, 4), (4, 5)}, True)
def test_orders_against_the_definitions(pairs, is_bounded):
    elements = [3, 1, 4, 5, 2]
    if is_bounded:
        pairs = pairs | {(0, x) for x in elements} | {(x, 6) for x in elements}
        elements += [6, 0]
    order = {"elements": elements, "pairs": sorted(pairs)}
    assert agreed(TYPE, {"order": order}) == by_definition(elements, sorted(pairs))


@given(st.integers(1, 400))
def test_divisors_are_a_boolean_algebra_if_square_free(n):
    answer = agreed(TYPE, {"divisors_of": n})
    assert answer["boolean_algebra"] == (max(factorint(n).values(), default=1) == 1)
    assert list(answer["complements"]) == divisors(n)


def test_a_number_with_very_many_divisors():
    result = solved(TYPE, {"divisors_of": "40!"})
    assert (result.method, result.answer["boolean_algebra"]) == ("factorization", False)
    assert "complements" not in result.answer


def test_a_matrix_may_have_its_diagonal_but_no_cycle():
    order = {"elements": ["a", "b"], "matrix": [[1, 1], [0, 1]]}
    assert agreed(TYPE, {"order": order})["boolean_algebra"]
    assert "b ≤ a ≤ b" in refusal(TYPE, {"order": order | {"matrix": [[1, 1], [1, 1]]}})
