from itertools import combinations
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.solvers.logic.oracles import propositional, vector
from tests.support import agreed, checked, solved

literals = st.sampled_from(["A", "!A", "B", "!B", "C", "!C"])
clause_lists = st.lists(st.lists(literals, min_size=1, max_size=3).map(" | ".join), max_size=7)


@given(clause_lists)
def test_clauses_agree_with_brute_force(clauses):
    answer = agreed("logic.resolution", {"clauses": clauses})
    assert answer["refuted"] == ("1" not in vector(" & ".join(["1", *map("({})".format, clauses)])))


@given(st.lists(propositional, max_size=2), propositional)
def test_formulas_agree_with_brute_force(premises, conclusion):
    answer = agreed("logic.resolution", {"premises": premises, "conclusion": conclusion})
    assert answer["refuted"] == (
        "0" not in vector(f"{' & '.join(['1', *premises])} -> {conclusion}")
    )


def test_a_given_empty_clause_is_the_proof():
    result = solved("logic.resolution", {"clauses": ["X", "!X", "□"]})
    assert (result.answer["proof"], list(result.steps)) == ([{"clause": "0"}], ["clauses"])


def test_a_long_saturation_is_cut_and_still_answered():
    clauses = [f"{a}A | {b}B | {c}C" for a in ("", "!") for b in ("", "!") for c in ("", "!")]
    result = solved("logic.resolution", {"clauses": clauses}, "level_saturation")
    assert (result.answer["refuted"], len(result.steps["levels"])) == (True, 2000)


def test_wide_lists_get_proofs_by_clause_learning():
    pigeons = [" | ".join(f"p{i}_{j}" for j in range(4)) for i in range(5)]
    pigeons += [f"!p{i}_{j} | !p{k}_{j}" for j in range(4) for i, k in combinations(range(5), 2)]
    rng = Random(1)
    dense = [
        " | ".join(rng.choice(["x", "!x"]) + str(v) for v in rng.sample(range(30), 3))
        for _ in range(220)
    ]
    for clauses in pigeons, dense:
        result = solved("logic.resolution", {"clauses": clauses})
        assert result.method == "cp_sat"
        assert checked("logic.resolution", {"clauses": clauses}, {"proof": result.answer["proof"]})


@pytest.mark.parametrize(
    ("proof", "reason"),
    [
        ([], "must end with the empty clause"),
        ("X | Y; !X | !Y; 0 [1, 2]", "line 3: `0` is not a resolvent"),
        ("X | Y; Y; 0 [7, 8]", "line 2: `Y` is not a given clause"),
        ("X | Y; 0 [1, 2]", "line 2: it may refer only to earlier lines"),
        ("X | Y; X | Y [1]", "two parents"),
        ("X | Y; X | !Y; !X | Y; X [1, 1]", "line 4: lines 1 and 1 have no pair"),
    ],
)
def test_a_proof_is_refused_at_its_first_bad_line(proof, reason):
    given = {"clauses": ["X | Y", "!X | !Y", "X | !Y", "!X | Y"]}
    assert reason in checked("logic.resolution", given, {"proof": proof}).feedback[0]


def test_any_cnf_of_one_satisfiable_formula_may_be_used():
    given = {"premises": ["X & Y | X & !Y"], "conclusion": "X"}
    assert checked("logic.resolution", given, {"proof": "X | Y; !X; Y [1, 2]; X; 0 [2, 4]"})
    given = {"premises": ["(X | Y) & !X"], "conclusion": "Y"}
    assert checked("logic.resolution", given, {"proof": "Y; !Y; 0 [1, 2]"})
    assert not checked("logic.resolution", {"conclusion": "X | !X"}, {"proof": "0"})
