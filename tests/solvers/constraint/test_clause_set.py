from itertools import combinations, product

from hypothesis import given
from hypothesis import strategies as st

from tests.support import agreed, refusal, solved

TYPE = "constraint.clause_set"
literals = st.sampled_from(["p", "!p", "q", "!q", "r", "!r"])
clauses = st.lists(literals, min_size=1, max_size=3)


@given(st.lists(clauses, min_size=4, max_size=9) | st.lists(clauses | st.just([]), max_size=4))
def test_agrees_with_brute_force(clauses):
    models = [set(model) for model in product(*((atom, "!" + atom) for atom in "pqr"))]
    found = []
    for size in range(len(clauses) + 1):
        for subset in combinations(range(1, len(clauses) + 1), size):
            holds = any(all(model & set(clauses[j - 1]) for j in subset) for model in models)
            if not holds and not any(set(other) <= set(subset) for other in found):
                found.append(list(subset))
    answer = agreed(TYPE, {"clauses": [" | ".join(clause) or "0" for clause in clauses]})
    assert answer == {"satisfiable": not found, "minimal_unsatisfiable": sorted(found)}


def test_atoms_set_the_order_of_the_rows():
    result = solved(TYPE, {"clauses": ["p | !q", "q"], "atoms": ["q", "p"]})
    assert result.steps["matrix"] == [[-1, 1], [1, 0]]
    assert "`q` is not in `atoms`" in refusal(TYPE, {"clauses": ["p | q"], "atoms": ["p"]})
