"""Gather the files that a spec names, so that it can travel without its folder."""

import os
from collections.abc import Iterator

from specrun.core.node import Node
from specrun.spec.inputs import ReadFile

# What may stand beside a 4ti2 matrix.
COMPANIONS = (".mat", ".rel", ".rhs", ".sign", ".lb", ".ub", ".lat")


def attachments(node: Node, read_file: ReadFile) -> dict[str, bytes]:
    """Each file that a `file:` under `node` names, with its companions, by its name there."""
    found = {}
    for name in _named_files(node):
        stems = {name, os.path.splitext(name)[0]}
        for candidate in [name, *(stem + suffix for stem in stems for suffix in COMPANIONS)]:
            if (data := read_file(candidate)) is not None:
                found[candidate] = data
    return found


def _named_files(top: Node) -> Iterator[str]:
    waiting = [top]
    while waiting:
        node = waiting.pop()
        if not node.is_mapping:
            waiting += () if node.is_scalar else node.value
            continue
        for key, value in node.value:
            if str(key.value).lower() == "file" and value.is_scalar:
                yield value.value
            waiting.append(value)
