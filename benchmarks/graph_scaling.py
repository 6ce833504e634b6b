"""Ten times the edges: how much longer a type takes, and how much more memory, beside networkx.

Each run reads an edge list and gives the main fields, with their witness rules. Ten times the
edges should cost at most about twelve times the time.
"""

import json
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from pathlib import Path
from random import Random

import networkx as nx
from timing import SPECRUN, process_seconds

import specrun

EDGES = 10_000
RUNS = 2
TYPES = {
    "traversal": ("order", lambda graph: list(nx.dfs_preorder_nodes(graph, "0"))),
    "components": ("components", lambda graph: list(nx.connected_components(graph))),
    "spanning_tree": ("tree", lambda graph: nx.dfs_tree(graph, "0")),
    "shortest_paths": (
        "distances",
        partial(nx.single_source_dijkstra_path_length, source="0"),
    ),
    "minimum_spanning_tree": (
        "tree",
        partial(nx.minimum_spanning_tree, algorithm="prim"),
    ),
}
OTHER_INPUT = {"shortest_paths": {"source": "0"}}


def write_graph(file: Path, edges: int) -> Path:
    rng = Random(edges)
    pairs = ((v, u) for v in range(1, edges // 2) for u in rng.sample(range(v), min(v, 2)))
    file.write_text("".join(f"{u},{v},{rng.randint(1, 1000)}\n" for u, v in pairs))
    return file


def spec_of(name: str, file: Path) -> dict[str, object]:
    given = {"graph": {"file": str(file)}, **OTHER_INPUT.get(name, {})}
    return {"type": f"graph.{name}", "input": given, "ask": [TYPES[name][0]]}


def ours(name: str, file: Path) -> object:
    return specrun.solve(spec_of(name, file), steps=False)


def command_seconds(name: str, file: Path) -> float:
    spec = file.with_suffix(".yaml")
    spec.write_text(json.dumps(spec_of(name, file)))
    return process_seconds([*SPECRUN, "run", spec, "--format", "json"])


def peer(name: str, file: Path) -> object:
    return TYPES[name][1](nx.read_edgelist(file, delimiter=",", data=[("weight", int)]))


def cpu_seconds(work: Callable[[], object]) -> float:
    times = []
    for _ in range(RUNS):
        started = time.process_time()
        work()
        times.append(time.process_time() - started)
    return min(times)


def peak_bytes(work: Callable[[], object]) -> int:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def growth(measure: Callable[[Path], float], files: list[Path]) -> str:
    small, large = map(measure, files)
    return f"×{large / small:.1f}"


def report(name: str, files: list[Path]) -> None:
    measures = {
        "specrun run": lambda file: command_seconds(name, file),
        "specrun.solve": lambda file: cpu_seconds(partial(ours, name, file)),
        "networkx": lambda file: cpu_seconds(partial(peer, name, file)),
        "our memory": lambda file: peak_bytes(partial(ours, name, file)),
    }
    print(name, *(f"{what} {growth(how, files)}" for what, how in measures.items()), sep=", ")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        files = [write_graph(Path(folder, f"{m}.csv"), m) for m in (EDGES, 10 * EDGES)]
        for name in TYPES:
            report(name, files)


if __name__ == "__main__":
    main()
