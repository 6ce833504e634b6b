"""Shortest paths from one vertex (Rybin §2.2.3-2.2.6)."""

import heapq
from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import pairwise
from random import Random
from typing import Any

from specrun.core import (
    Answer,
    Fields,
    Flaw,
    InputError,
    Picture,
    Problem,
    Step,
    Table,
    Text,
    Trace,
)
from specrun.notation.graph import LABEL, UNREACHED, Edge, Graph, Label, Pair
from specrun.notation.number import INF
from specrun.solvers.graph.samples import connected_graph
from specrun.solvers.graph.walks import (
    edges_flaw,
    negative_cycle_flaw,
    path_flaw,
    reachable,
    repeat_flaw,
    walk_weight,
)

problem = Problem("graph.shortest_paths")

Labels = dict[str, Label]


def columns(graph: Graph, source: str) -> list[str]:
    return [vertex for vertex in graph.vertices if vertex != source]


def first_labels(graph: Graph, source: str) -> Labels:
    labels = dict.fromkeys(graph.vertices, UNREACHED)
    labels.update((v, Label(weight, source)) for v, weight in graph.successors[source].items())
    labels[source] = Label(0)
    return labels


def relax(labels: Labels, tail: str, head: str, distance: Any) -> bool:
    """Take the way through `tail` if it is strictly shorter."""
    if distance < labels[head].distance:
        labels[head] = Label(distance, tail)
        return True
    return False


def ford_pass(graph: Graph, source: str, labels: Labels) -> set[str]:
    """One pass of algorithm 2.21, which uses each new label at once. Returns those changed."""
    return {
        head
        for head in columns(graph, source)
        for tail, weight in graph.predecessors[head].items()
        if labels[tail].distance != INF
        and relax(labels, tail, head, labels[tail].distance + weight)
    }


def fast_pass(graph: Graph, source: str, labels: Labels, changed: Iterable[str]) -> set[str]:
    """One pass of remark 2.54: from the changed vertices, with their labels of the row above."""
    above = {tail: labels[tail].distance for tail in sorted(changed, key=graph.index.__getitem__)}
    return {
        head
        for tail, distance in above.items()
        for head, weight in graph.successors[tail].items()
        if head != source and relax(labels, tail, head, distance + weight)
    }


def _labels_of(row: Step, graph: Graph, source: str) -> Labels:
    return {source: Label(0), **dict(zip(columns(graph, source), row))}


def _row_of(labels: Mapping[str, Label | None], graph: Graph, source: str) -> Step:
    return tuple(labels.get(vertex) for vertex in columns(graph, source))


def next_dijkstra_row(earlier: list[Step], graph: Graph, source: str) -> Iterator[Step]:
    """Any vertex with the least label may become final."""
    if not earlier:
        yield _row_of(first_labels(graph, source), graph, source)
        return
    open_ = {v: label for v, label in zip(columns(graph, source), earlier[-1]) if label}
    least = min(label.distance for label in open_.values())
    for final in open_ if len(open_) > 1 and least != INF else ():
        if open_[final].distance == least:
            labels = {v: label for v, label in open_.items() if v != final}
            for head in labels.keys() & graph.successors[final]:
                relax(labels, final, head, least + graph.successors[final][head])
            yield _row_of(labels, graph, source)


def next_ford_row(earlier: list[Step], graph: Graph, source: str) -> Iterator[Step]:
    if not earlier:
        yield _row_of(first_labels(graph, source), graph, source)
    elif len(earlier) < len(graph.vertices) - 1:
        labels = _labels_of(earlier[-1], graph, source)
        ford_pass(graph, source, labels)
        yield _row_of(labels, graph, source)


def next_fast_row(earlier: list[Step], graph: Graph, source: str) -> Iterator[Step]:
    if not earlier:
        yield _row_of(first_labels(graph, source), graph, source)
    elif len(earlier) < len(graph.vertices) - 1:
        labels = _labels_of(earlier[-1], graph, source)
        above = earlier[-2] if len(earlier) > 1 else [UNREACHED] * len(labels)
        changed = [
            vertex
            for vertex, label in zip(columns(graph, source), above)
            if labels[vertex] not in (label, UNREACHED)
        ]
        if fast_pass(graph, source, labels, changed):
            yield _row_of(labels, graph, source)


def protocol(rule: Any) -> Table:
    return Table(
        "protocol",
        Text("Labels of the vertices", "Пометки вершин"),
        heads=columns,
        cell=LABEL,
        label=Text("Step m", "Номер шага m"),
        count_from=1,
        rule=rule,
    )


DIJKSTRA, FORD, FAST = map(protocol, (next_dijkstra_row, next_ford_row, next_fast_row))


def record(
    trace: Trace,
    table: Table,
    shown: Mapping[str, Label],
    marked: Collection[str],
    graph: Graph,
    source: str,
) -> None:
    if trace.wants(table) and len(graph.vertices) > 1:
        cells = [i for i, vertex in enumerate(columns(graph, source)) if vertex in marked]
        trace.row(table, *_row_of(shown, graph, source), mark=cells)


def no_negative_weights(graph: Graph) -> None:
    for index, (tail, head, weight) in enumerate(graph.edges):
        if weight < 0:
            edge = graph.name(tail, head)
            raise InputError(
                f"the edge {edge} has the weight {weight}, and dijkstra takes no negative "
                "weights; write `method: bellman_ford`",
                f"вес ребра {edge} равен {weight}, а dijkstra не допускает отрицательных весов; "
                "напишите `method: bellman_ford`",
                at=graph.place(index),
            )


@problem.method(tables=[DIJKSTRA], requires=no_negative_weights)
def dijkstra(graph: Graph, source: str, target: str | None, trace: Trace) -> Answer:
    """Algorithm 2.22, with a heap to find the least label."""
    open_ = first_labels(graph, source)
    final = {source: open_.pop(source)}
    heap = [(open_[v].distance, graph.index[v], v) for v in graph.successors[source] if v in open_]
    heapq.heapify(heap)
    while heap:
        distance, _, nearest = heapq.heappop(heap)
        if nearest in final:
            continue
        record(trace, DIJKSTRA, open_, [nearest], graph, source)
        final[nearest] = open_.pop(nearest)
        for head, weight in graph.successors[nearest].items():
            if head in open_ and relax(open_, nearest, head, distance + weight):
                heapq.heappush(heap, (distance + weight, graph.index[head], head))
    if open_:
        record(trace, DIJKSTRA, open_, [], graph, source)
    return answer_from(final | open_, graph, target)


@problem.method(tables=[FORD])
def bellman_ford(graph: Graph, source: str, target: str | None, trace: Trace) -> Answer:
    """Algorithms 2.20 and 2.21. Passes that change nothing are made only for the table."""
    labels = first_labels(graph, source)
    record(trace, FORD, labels, [], graph, source)
    for _ in range(len(graph.vertices) - 2):
        changed = ford_pass(graph, source, labels)
        record(trace, FORD, labels, changed, graph, source)
        if not changed and not trace.wants(FORD):
            break
    return negative_cycle_in(labels, graph) or answer_from(labels, graph, target)


@problem.method(tables=[FAST])
def bellman_ford_fast(graph: Graph, source: str, target: str | None, trace: Trace) -> Answer:
    """Remark 2.54, as example 2.66 works it."""
    labels = first_labels(graph, source)
    record(trace, FAST, labels, [], graph, source)
    changed = graph.successors[source].keys() - {source}
    for _ in range(len(graph.vertices) - 2):
        changed = fast_pass(graph, source, labels, changed)
        if not changed:
            break
        record(trace, FAST, labels, changed, graph, source)
    return negative_cycle_in(labels, graph) or answer_from(labels, graph, target)


def negative_cycle_in(labels: Labels, graph: Graph) -> Answer | None:
    """If an edge still improves a label, go on relaxing until the predecessors close a cycle."""
    while improved := [
        head
        for tail, head, weight in graph.arcs()
        if labels[tail].distance != INF
        and relax(labels, tail, head, labels[tail].distance + weight)
    ]:
        walk = _way_back(labels, improved[-1])
        if (entry := labels[walk[-1]].via) is not None:
            cycle = [*walk[walk.index(entry) :], entry]
            return {"has_negative_cycle": True, "negative_cycle": cycle[::-1]}
    return None


def _way_back(labels: Labels, start: str) -> list[str]:
    """From predecessor to predecessor, up to the source or to a vertex already met."""
    walk = {start: None}
    vertex = labels[start].via
    while vertex is not None and vertex not in walk:
        walk[vertex] = None
        vertex = labels[vertex].via
    return list(walk)


def answer_from(labels: Labels, graph: Graph, target: str | None) -> Answer:
    reached = target is not None and labels[target] != UNREACHED
    return {
        "has_negative_cycle": False,
        "distances": {vertex: labels[vertex].distance for vertex in graph.vertices},
        "tree": lambda: [(labels[v].via, v) for v in graph.vertices if labels[v].via is not None],
        "path": _way_back(labels, target)[::-1] if target and reached else None,
    }


@problem.witness("path")
def path(
    claim: list[str], graph: Graph, source: str, target: str | None, answer: Fields
) -> Flaw | None:
    """Any path to the target whose weight is the distance."""
    if target is None:
        return Flaw("the problem has no `target`", "в задаче не задана цель `target`")
    if flaw := path_flaw(graph, claim, source, target):
        return flaw
    weight, least = walk_weight(graph, claim), answer["distances"][target]
    if weight > least:
        return Flaw(
            f"this path weighs {weight}, and there is a shorter one",
            f"вес этого пути {weight}, а есть путь короче",
            Text(f"the shortest weighs {least}", f"вес кратчайшего равен {least}"),
        )
    return None


@problem.witness("tree")
def tree(claim: list[Pair], graph: Graph, source: str, answer: Fields) -> Flaw | None:
    """Each reachable vertex hangs from the source by edges that lie on shortest paths."""
    distances = answer["distances"]
    if flaw := edges_flaw(graph, claim) or repeat_flaw([source, *(child for _, child in claim)]):
        return flaw
    children: dict[str, list[str]] = {}
    for parent, child in claim:
        children.setdefault(parent, []).append(child)
        if distances[parent] == INF or (
            distances[parent] + graph.successors[parent][child] != distances[child]
        ):
            edge = graph.name(parent, child)
            return Flaw(
                f"no shortest path to {child} ends with {edge}",
                f"ни один кратчайший путь в {child} не заканчивается ребром {edge}",
            )
    hung = [source]
    for vertex in hung:
        hung += children.get(vertex, [])
    if lost := {v for v in graph.vertices if distances[v] != INF}.difference(hung):
        vertex = min(lost, key=graph.index.__getitem__)
        return Flaw(f"the tree does not reach {vertex}", f"дерево не доходит до вершины {vertex}")
    return None


@problem.witness("negative_cycle")
def negative_cycle(claim: list[str], graph: Graph, source: str) -> Flaw | None:
    """Any simple cycle of negative weight that the source reaches."""
    if flaw := negative_cycle_flaw(graph, claim):
        return flaw
    if claim[0] not in reachable(graph, source):
        return Flaw(
            f"the cycle cannot be reached from {source}", f"цикл недостижим из вершины {source}"
        )
    return None


@problem.picture
def draw(graph: Graph, source: str, answer: Fields) -> Picture:
    walk = answer["negative_cycle"] or answer["path"]
    return graph.picture(pairwise(walk) if walk else answer["tree"] or (), walk or [source])


@problem.generator
def generate(rng: Random, vertices: int, directed: bool, max_weight: int) -> dict[str, Any] | None:
    """The target is far from the source, and some label improves on the way."""
    given = connected_graph(rng, vertices, 2 * vertices - 2, directed, max_weight)
    graph = Graph(tuple(given["vertices"]), tuple(Edge(*edge) for edge in given["edges"]), directed)
    paths = {v: dijkstra(graph, "A", v, Trace())["path"] for v in columns(graph, "A")}
    if all(len(paths[neighbour]) == 2 for neighbour in graph.successors["A"]):
        return None
    return {"graph": given, "source": "A", "target": max(paths, key=lambda v: len(paths[v]))}
