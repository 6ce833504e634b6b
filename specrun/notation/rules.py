"""The rules of a grammar."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from specrun.core import InputError, Kind, Node, Text
from specrun.notation.containers import SetOf
from specrun.notation.shapes import items, unquote
from specrun.notation.word import EPS, EPS_SPELLINGS, LITERAL_EPS, Word

ARROWS = ("->", "::=", "→")

_TOKEN = re.compile(r"'\S+?'(?=[\s|]|$)|->|::=|→|\||(?:(?!->|::=)[^\s|→])+")
FIELD_LINE = re.compile(r"\s*(start|nonterminals)\s*:(?!:=)", re.IGNORECASE)


class Rule(NamedTuple):
    left: Word
    right: Word

    def __str__(self) -> str:
        return f"{_side(self.left)} -> {_side(self.right)}"


def _side(form: Word) -> str:
    def spelt(symbol: str) -> str:
        return f"'{symbol}'" if any(sign in symbol for sign in ("|", *ARROWS)) else symbol

    return " ".join(map(spelt, form)) or EPS


def rule_lines(rules: Iterable[Rule]) -> list[str]:
    """Neighbours with one left side share a line."""
    return [
        f"{_side(left)} -> " + " | ".join(_side(rule.right) for rule in group)
        for left, group in groupby(rules, key=lambda rule: rule[0])
    ]


def read_rules(node: Node) -> list[Rule]:
    """The rules of one line, `A -> a B | eps`."""
    tokens = _TOKEN.findall(node.text())
    arrows = [place for place, token in enumerate(tokens) if token in ARROWS]
    if len(arrows) != 1 or "|" in tokens[: arrows[0]]:
        raise _bad_rule(node)
    left = _form(tokens[: arrows[0]])
    sides: list[list[str]] = [[]]
    for token in tokens[arrows[0] + 1 :]:
        if token == "|":
            sides.append([])
        else:
            sides[-1].append(token)
    if not left or not all(sides):
        raise _bad_rule(node)
    return [Rule(left, _form(side)) for side in sides]


def _form(tokens: list[str]) -> Word:
    def symbol(token: str) -> str:
        inner = unquote(token) if token[0] == "'" else None
        return LITERAL_EPS if inner in EPS_SPELLINGS else inner or token

    return tuple(symbol(token) for token in tokens if token not in EPS_SPELLINGS)


def _bad_rule(node: Node) -> InputError:
    return node.error(
        f"`{node.excerpt}` is not a rule; write it as `S -> a S b | eps`, with one arrow, "
        "and the terminals '|', '->' and 'eps' in single quotes",
        f"`{node.excerpt}` — не правило; пишите в виде `S -> a S b | eps`, с одной стрелкой, "
        "а терминалы '|', '->' и 'eps' — в одинарных кавычках",
    )


def read_lines(node: Node) -> list[Node]:
    """The items of a list of rules. In text, a `;` or `,` parts them only if a rule or a field
    stands on each side, since these signs may be terminals."""
    if not node.is_scalar:
        return items(node)
    if node.value.lstrip().startswith(("[", "{")) or node.value.strip() in ("", "∅"):
        return items(node)
    for separator in "\n;,":
        found = re.finditer(f"[^{separator}]+", node.value)
        pieces = [node.piece(m.group(), m.start()) for m in found if m.group().strip()]
        whole = all(FIELD_LINE.match(p.value) or any(a in p.value for a in ARROWS) for p in pieces)
        if len(pieces) > 1 and (separator == "\n" or whole):
            return pieces
    return [node]


@dataclass(frozen=True)
class RuleKind(Kind):
    """One Rule."""

    def read(self, node: Node) -> Rule:
        first, *others = read_rules(node)
        if others:
            raise node.impossible(
                "one rule is needed here, with no `|`", "здесь нужно одно правило, без `|`"
            )
        return first

    def write(self, value: Rule) -> str:
        return str(Rule(*value))

    def hint(self) -> Text:
        return Text("a rule such as S -> a S b", "правило вида S -> a S b")


RULE = RuleKind()


@dataclass(frozen=True)
class Rules(SetOf):
    """A set of rules, whose alternatives may be grouped by `|` in any way."""

    item: Kind = RULE

    def read(self, node: Node) -> tuple[Rule, ...]:
        return tuple(dict.fromkeys(rule for line in read_lines(node) for rule in read_rules(line)))

    def show(self, value: Iterable[Rule]) -> str:
        return "\n".join(rule_lines(self.ordered(value))) or "∅"

    def hint(self) -> Text:
        return Text("rules such as ", "правила вида ") + Text("S -> a A | eps; A -> S b")
