"""Random automata and expressions, and plain ways to read them that share nothing with ours."""

from itertools import product

from automata.fa.dfa import DFA
from automata.fa.nfa import NFA
from hypothesis import strategies as st


def words(length, alphabet="ab"):
    """By length, then alphabetically."""
    return ["".join(word) for n in range(length + 1) for word in product(alphabet, repeat=n)]


def peer(automaton):
    """The written automaton in automata-lib, with one start."""
    start = automaton["start"]
    table = {state: {} for state in automaton["states"]}
    table["new start"] = {"": set(start if isinstance(start, list) else [start])}
    for tail, symbol, head in automaton["transitions"]:
        table[tail].setdefault("" if symbol == "eps" else symbol, set()).add(head)
    return NFA(
        states=set(table),
        input_symbols={"a", "b"},
        transitions=table,
        initial_state="new start",
        final_states=set(automaton["accept"]),
    )


def smallest(automaton):
    return DFA.from_nfa(peer(automaton), minify=False).to_complete().minify()


@st.composite
def automata(draw, most=5, deterministic=False):
    states = [f"q{i}" for i in range(draw(st.integers(1, most)))]
    state = st.sampled_from(states)
    if deterministic:
        targets = st.sampled_from([*states, *states, None])
        moves = [[q, a, head] for q in states for a in "ab" if (head := draw(targets))]
    else:
        move = st.tuples(state, st.sampled_from(["a", "b", "a", "b", "eps"]), state)
        moves = draw(st.lists(move, min_size=len(states) - 1, max_size=3 * len(states)))
    return {
        "alphabet": ["a", "b"],
        "states": states,
        "start": draw(state if deterministic else st.lists(state, min_size=1, max_size=2)),
        "accept": draw(st.lists(state, max_size=3)),
        "transitions": moves,
    }


def random_expression(rng, depth):
    """Ours and Python's spelling of one expression."""
    if depth == 0:
        return rng.choice([("a", "a"), ("b", "b")] * 4 + [("eps", "(?:)"), ("empty", "(?!)")])
    (one, first), (other, second) = (random_expression(rng, rng.randrange(depth)) for _ in "12")
    return rng.choice(
        [
            (f"{one} {other}", f"{first}{second}"),
            (f"{one}{other}", f"{first}{second}"),
            (f"({one}|{other})", f"(?:{first}|{second})"),
            (f"({one}+{other})", f"(?:{first}|{second})"),
            (f"({one}|{other})*", f"(?:{first}|{second})*"),
            (f"({one})^+{other}", f"(?:{first})+{second}"),
            (f"({one})^2({other})^0", f"(?:{first}){{2}}"),
        ]
    )


def nth_from_the_end(n):
    moves = [["q0", "a", "q0"], ["q0", "b", "q0"], ["q0", "a", "q1"]]
    moves += [[f"q{i}", symbol, f"q{i + 1}"] for i in range(1, n) for symbol in "ab"]
    return {"start": "q0", "accept": [f"q{n}"], "transitions": moves}
