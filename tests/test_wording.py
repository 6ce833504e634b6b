"""Every message in the source is written in both languages."""

import ast
import re
from pathlib import Path

import pytest

import specrun

SPEAKERS = {
    "Caveat", "Flaw", "Head", "Impossible", "InputError", "LeftOut", "Text", "WorkLimit",
    "error", "impossible", "note",
}  # fmt: skip
PACKAGE = Path(specrun.__file__).parent


def literal_text(node):
    parts = node.values if isinstance(node, ast.JoinedStr) else [node]
    return " ".join(str(part.value) for part in parts if isinstance(part, ast.Constant))


@pytest.mark.parametrize(
    "folder", sorted({p.parent for p in PACKAGE.rglob("*.py")}), ids=lambda p: p.name
)
def test_messages_have_a_russian_twin(folder):
    lone = []
    for file in folder.glob("*.py"):
        for call in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if not isinstance(call, ast.Call) or len(call.args) != 1:
                continue
            name = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
            if name in SPEAKERS and re.search(
                r"[A-Za-z]{3,} [a-z]{2,}", literal_text(call.args[0])
            ):
                lone.append(f"{file.name}:{call.lineno}")
    assert lone == []
