"""Shortest distances in a spec of 200,000 arcs, from file to JSON, against PyYAML with networkx."""

import json
import sys
import tempfile
from pathlib import Path
from random import Random

from timing import SPECRUN, paired, process_seconds

VERTICES, ARCS = 40_000, 200_000

PEER = """
import json, sys, networkx, yaml
given = yaml.load(open(sys.argv[1], "rb"), yaml.CSafeLoader)["input"]
graph = networkx.DiGraph()
graph.add_weighted_edges_from(given["graph"]["edges"])
distances = networkx.single_source_dijkstra_path_length(graph, given["source"])
json.dump(distances, open(sys.argv[2], "w"))
"""


def spec_text() -> str:
    rng = Random(1)
    arcs = {(v, (v + 1) % VERTICES) for v in range(VERTICES)}
    while len(arcs) < ARCS:
        arcs.add((rng.randrange(VERTICES), rng.randrange(VERTICES)))
    lines = "".join(f"      - [v{u}, v{v}, {rng.randint(1, 1000)}]\n" for u, v in arcs)
    start = "type: graph.shortest_paths\nask: [distances]\ninput:\n  source: v0\n"
    return f"{start}  graph:\n    directed: true\n    edges:\n{lines}"


with tempfile.TemporaryDirectory() as folder:
    spec, our_file, peer_file = (Path(folder, name) for name in ("g.yaml", "a.json", "b.json"))
    spec.write_text(spec_text())
    ours, peer, ratio = paired(
        lambda: process_seconds([*SPECRUN, "run", spec, "--format", "json", "-o", our_file]),
        lambda: process_seconds([sys.executable, "-c", PEER, spec, peer_file]),
        runs=3,
    )
    (result,) = json.loads(our_file.read_text())["results"]
    assert result["answer"]["distances"] == json.loads(peer_file.read_text())
print(f"specrun {ours:.2f} s, the peer {peer:.2f} s, {1 / ratio:.1f} times as fast (target 2)")
