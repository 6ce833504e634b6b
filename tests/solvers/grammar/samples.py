"""Random grammars as lists of pairs of strings, and plain searches through their forms."""

from hypothesis import strategies as st

NAMES = "SAB"
RIGHT = st.text("SABaabb", max_size=3)
CONTEXT_FREE = st.lists(
    st.tuples(st.sampled_from("SSAB"), RIGHT), min_size=2, max_size=7, unique=True
)
UNRESTRICTED = st.lists(
    st.tuples(st.sampled_from(["S", "S", "A", "aA", "Ab", "SA", "ab"]), RIGHT),
    min_size=2,
    max_size=6,
    unique=True,
)


def written(rules):
    lines = [f"{' '.join(left)} -> {' '.join(right) or 'eps'}" for left, right in rules]
    return {"start": "S", "rules": lines}


def words_up_to(rules, length):
    """Of each nonterminal of a context-free grammar, by adding words until none is new."""
    found = {"a": {"a"}, "b": {"b"}} | {name: set() for name in NAMES}
    size = 0
    while size < (size := sum(map(len, found.values()))):
        for left, right in rules:
            words = {""}
            for symbol in right:
                words = {u + v for u in words for v in found[symbol] if len(u + v) <= length}
            found[left] |= words
    return found


def first_derivations(rules, longest, order="any"):
    """For each form, the first of its shortest derivations through forms no longer than this."""
    paths, queue = {"S": ["S"]}, ["S"]
    for form in queue:
        places = [place for place, symbol in enumerate(form) if order == "any" or symbol.isupper()]
        places = {"any": places, "leftmost": places[:1], "rightmost": places[-1:]}[order]
        steps = [
            form[:place] + right + form[place + len(left) :]
            for place in places
            for left, right in rules
            if form.startswith(left, place)
        ]
        for after in sorted(steps, key=len):
            if len(after) <= longest and after not in paths:
                paths[after] = [*paths[form], after]
                queue.append(after)
    return paths
