"""Determinise and minimise "the 14th symbol from the end is a", against automata-lib.

Our times are those of `specrun.solve`: they include reading the input, checking the answer by its
witness rule, and writing it out. All are CPU times.
"""

import gc
import sys
import time
from collections.abc import Callable

from timing import paired

import specrun

sys.path.pop(0)  # or this file would be imported in place of the library of the same name

from automata.fa.dfa import DFA
from automata.fa.nfa import NFA

N = 14
MOVES = [["q0", "a", "q0"], ["q0", "b", "q0"], ["q0", "a", "q1"]]
MOVES += [[f"q{i}", symbol, f"q{i + 1}"] for i in range(1, N) for symbol in "ab"]
OUR_NFA = {"start": "q0", "accept": [f"q{N}"], "transitions": MOVES}


def ours(type: str, given: dict[str, object]) -> dict:
    return specrun.solve({"type": f"automaton.{type}", "input": given}, steps=False).answer


def their_nfa() -> NFA:
    table: dict[str, dict[str, set[str]]] = {f"q{i}": {} for i in range(N + 1)}
    for tail, symbol, head in MOVES:
        table[tail].setdefault(symbol, set()).add(head)
    return NFA(
        states=set(table),
        input_symbols={"a", "b"},
        transitions=table,
        initial_state="q0",
        final_states={f"q{N}"},
    )


def their_dfa(written: dict) -> DFA:
    table: dict[str, dict[str, str]] = {state: {} for state in written["states"]}
    for tail, symbol, head in written["transitions"]:
        table[tail][symbol] = head
    return DFA(
        states=set(table),
        input_symbols={"a", "b"},
        transitions=table,
        initial_state=written["start"],
        final_states=set(written["accept"]),
    )


def cpu_seconds(states: Callable[[], object]) -> float:
    gc.collect()
    started = time.process_time()
    assert len(states()) == 2**N
    return time.process_time() - started


def compare(
    name: str, own: Callable[[], object], peer: Callable[[], object], note: str = ""
) -> None:
    mine, theirs, ratio = paired(lambda: cpu_seconds(own), lambda: cpu_seconds(peer), runs=9)
    print(f"{name}: specrun {mine:.3f} s, automata-lib {theirs:.3f} s, ratio {ratio:.2f}{note}")


MINIMAL = {"language": {"automaton": OUR_NFA}, "form": "minimal"}
OUR_DFA = ours("determinize", {"automaton": OUR_NFA})["dfa"]

compare(
    "determinise and minimise",
    lambda: ours("build", MINIMAL)["automaton"]["states"],
    lambda: DFA.from_nfa(their_nfa(), minify=True).states,
    " (target 1)",
)
compare(
    "determinise",
    lambda: ours("determinize", {"automaton": OUR_NFA})["dfa"]["states"],
    lambda: DFA.from_nfa(their_nfa(), minify=False).states,
)
compare(
    "minimise",
    lambda: ours("minimize", {"automaton": OUR_DFA})["dfa"]["states"],
    lambda: their_dfa(OUR_DFA).minify().states,
)
