"""The rules of a grammar, and lists of lines with arrows."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from specrun.core import InputError, Node, Text
from specrun.notation.containers import SetOf
from specrun.notation.shapes import BRACKETS, fields, items, unquote
from specrun.notation.word import EPS, EPS_SPELLINGS, LITERAL_EPS, OverAlphabet, Word

ARROWS = ("->", "::=", "→")

_TOKEN = re.compile(r"'\S+?'(?=[\s|]|$)|->|::=|→|\||(?:(?!->|::=)[^\s|→])+")
_FIELD_LINE = re.compile(r"\s*(\w+)\s*:(?!:=)")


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


def read_lines(node: Node, names: Collection[str] = ()) -> list[Node]:
    """The items of a list of rules. In text, a `;` or `,` parts them only if a rule or one of the
    fields `names` stands on each side, since these signs may be symbols."""
    if not node.is_scalar or (text := node.value.strip()) in ("", "∅"):
        return items(node)
    if text[0] in "[{" and text[-1] == BRACKETS[text[0]]:
        return items(node)
    for separator in "\n;,":
        found = re.finditer(f"[^{separator}]+", node.value)
        pieces = [node.piece(m.group(), m.start()) for m in found if m.group().strip()]
        whole = all(_field(p, names) or any(a in p.value for a in ARROWS) for p in pieces)
        if len(pieces) > 1 and (separator == "\n" or whole):
            return pieces
    return [node]


def _field(line: Node, names: Collection[str]) -> re.Match[str] | None:
    found = _FIELD_LINE.match(line.value) if line.is_scalar else None
    return found if found and found[1].lower() in names else None


def rules_and_fields(node: Node, names: Collection[str]) -> dict[str, Node]:
    """A mapping with the fields `names`, or its `rules` alone, with `start: S` and the like as
    lines among them."""
    if node.is_mapping or (node.is_scalar and re.search(r"\brules\s*:(?!:=)", node.value)):
        return fields(node, names)
    found, rules = {}, []
    for line in read_lines(node, names):
        if field := _field(line, names):
            found[field[1].lower()] = line.piece(line.value[field.end() :], field.end())
        else:
            rules.append(line)
    return found | {"rules": Node(rules, node.source, node.line, node.column)}


@dataclass(frozen=True, eq=False)
class OverSymbols(OverAlphabet):
    """Where symbols are known from the input field `of`, those that look like them are read as
    them, and `aSb` is read as `a S b`."""

    def respelt(self, rules: list[Rule], node: Node, own: Collection[str] = ()) -> list[Rule]:
        """The symbols `own` stay as they are."""
        if self.known is None:
            return rules
        known = {*self.known, *own, *(symbol for rule in rules for symbol in rule.left)}

        def spelt(text: str) -> str:
            return text if text in own else self.symbol(text, node)

        def parted(token: str) -> list[str]:
            if token not in known and known.issuperset(letters := list(map(spelt, token))):
                return letters
            return [spelt(token)]

        def form(tokens: Word) -> Word:
            return tuple(symbol for token in tokens for symbol in parted(token))

        return [Rule(form(left), form(right)) for left, right in rules]


@dataclass(frozen=True, eq=False)
class RuleKind(OverSymbols):
    """One Rule."""

    def read(self, node: Node) -> Rule:
        first, *others = self.respelt(read_rules(node), node)
        if others:
            raise node.impossible(
                "one rule is needed here, with no `|`", "здесь нужно одно правило, без `|`"
            )
        return first

    def write(self, value: Rule) -> str:
        return str(Rule(*value))

    def hint(self) -> Text:
        return Text("a rule such as S -> a S b", "правило вида S -> a S b")


RULE = RuleKind("grammar", "symbols")


@dataclass(frozen=True)
class Rules(SetOf):
    """A set of rules, whose alternatives may be grouped by `|` in any way."""

    item: RuleKind = RULE

    def read(self, node: Node) -> tuple[Rule, ...]:
        rules = [rule for line in read_lines(node) for rule in read_rules(line)]
        return tuple(dict.fromkeys(self.item.respelt(rules, node)))

    def show(self, value: Iterable[Rule]) -> str:
        return "\n".join(rule_lines(self.ordered(value))) or "∅"

    def hint(self) -> Text:
        return Text("rules such as ", "правила вида ") + Text("S -> a A | eps; A -> S b")
