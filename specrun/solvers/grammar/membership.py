"""Whether a grammar generates a word."""

from collections.abc import Callable, Iterator
from functools import cache

from specrun.notation.grammar import Grammar
from specrun.notation.word import Word

SLACK = 4  # how much longer than the word the forms of a contracting grammar may be

Spend = Callable[[int], None]
Item = tuple[int, int, int]  # a rule, how much of its right side is read, and where it began


def is_decided(grammar: Grammar) -> bool:
    """For any other grammar, the search through its forms is bounded by SLACK."""
    return grammar.is_context_free or grammar.is_noncontracting


def membership(grammar: Grammar, spend: Spend) -> Callable[[Word], bool]:
    """A test of words, which shares its work among them."""
    if grammar.is_context_free:
        vanishing = nullable(grammar, spend)
        return cache(lambda word: _earley(grammar, vanishing, word, spend))
    slack = 0 if grammar.is_noncontracting else SLACK
    forms = cache(lambda length: forms_up_to(grammar, length + slack, spend))
    return lambda word: "N" not in grammar.shape(word) and word in forms(len(word))


def nullable(grammar: Grammar, spend: Spend) -> set[str]:
    """The nonterminals of a context-free grammar that derive the empty word."""
    found: set[str] = set()
    while more := {left[0] for left, right in grammar.rules if found.issuperset(right)} - found:
        spend(len(grammar.rules))
        found |= more
    return found


def _earley(grammar: Grammar, vanishing: set[str], word: Word, spend: Spend) -> bool:
    """Earley's recogniser, which steps over vanishing nonterminals as Aycock and Horspool do."""
    rules = grammar.rules
    numbers: dict[str, list[int]] = {}
    for number, rule in enumerate(rules):
        numbers.setdefault(rule.left[0], []).append(number)
    waiting: list[dict[str, list[Item]]] = []  # at each place, what each next symbol would give
    items: list[Item] = [(number, 0, 0) for number in numbers.get(grammar.start, ())]
    for place in range(len(word) + 1):
        waiting.append({})
        seen = set(items)
        for number, done, origin in items:
            left, right = rules[number]
            if done == len(right):
                found = waiting[origin].get(left[0], [])
            else:
                advanced, symbol = (number, done + 1, origin), right[done]
                is_new = symbol not in waiting[place]
                waiting[place].setdefault(symbol, []).append(advanced)
                found = [(rule, 0, place) for rule in numbers.get(symbol, ())] if is_new else []
                found += [advanced] if symbol in vanishing else []
            spend(2 + len(found))
            fresh = [item for item in found if item not in seen]
            seen.update(fresh)
            items += fresh
        if place < len(word):
            is_terminal = word[place] not in grammar.alternatives
            items = list(waiting[place].get(word[place], ())) if is_terminal else []
    whole = ((number, len(rules[number].right), 0) for number in numbers.get(grammar.start, ()))
    return not seen.isdisjoint(whole)


def rewritings(grammar: Grammar, form: Word) -> Iterator[Word]:
    """Each form that one rule makes of this one: by place, then by rule."""
    for place, symbol in enumerate(form):
        for left, right in grammar.rules:
            if left[0] == symbol and form[place : place + len(left)] == left:
                yield form[:place] + right + form[place + len(left) :]


def forms_up_to(grammar: Grammar, length: int, spend: Spend) -> set[Word]:
    """All that the start symbol derives through forms of at most this length."""
    queue: list[Word] = [(grammar.start,)]
    seen = set(queue)
    for form in queue:
        spend(1 + len(form) * len(grammar.rules) // 8)
        for derived in rewritings(grammar, form):
            spend(1 + len(derived) // 8)
            if len(derived) <= length and derived not in seen:
                seen.add(derived)
                queue.append(derived)
    return seen
