"""Searching for two sets of words with one sum, or with one XOR (Kautz and Singleton §III, §VI)."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, reduce
from itertools import combinations
from operator import xor
from random import Random

from specrun.core import Trace
from specrun.solvers.code.covers import Group
from specrun.solvers.code.superimposed import ones

Collision = tuple[Group, Group]

MODULUS = 10**18 + 9  # a prime; long sums are remembered by their residues, to save memory
FEW_ROWS = 100  # up to here, trying the triples one by one is quicker than importing NumPy
BATCHES = 64


def find_collision(
    words: Sequence[int], sizes: range, add: Callable[[int, int], int], trace: Trace
) -> Collision | None:
    """Two different sets of words, with sizes in this range, that add up to the same."""

    def total(group: Group) -> int:
        return reduce(add, map(words.__getitem__, group), 0)

    seen: dict[int, Group] = {}
    for size in sizes:
        for group in combinations(range(len(words)), size):
            trace.spend()
            value = total(group)
            key = value % MODULUS
            while key in seen:
                if total(seen[key]) == value:
                    return seen[key], group
                key += MODULUS
            seen[key] = group
    return None


def find_equal_xors(rows: Sequence[int], order: int) -> Collision | None:
    """Two different sets of 0 to `order` rows, at most 3, with one XOR."""
    ranked = sorted(range(len(rows)), key=rows.__getitem__)
    found = _equal_xors(tuple(sorted(rows)), order)
    if found is None:
        return None
    first, second = (tuple(ranked[index] for index in group) for group in found)
    return first, second


@lru_cache(maxsize=2)
def _equal_xors(rows: tuple[int, ...], order: int) -> Collision | None:
    if order < 3 or len(rows) <= FEW_ROWS:
        return find_collision(rows, range(order + 1), xor, Trace())
    if found := find_collision(rows, range(3), xor, Trace()):
        return found
    padded = (*rows, 0)  # a pair is a triple with the zero row
    for triples in _alike_triples(_fingerprints(padded)):
        for a, b in combinations(triples, 2):
            if reduce(xor, (padded[index] for index in a + b)) == 0:
                return tuple(i for i in a if i < len(rows)), tuple(i for i in b if i < len(rows))
    return None


def _fingerprints(rows: Sequence[int]) -> list[int]:
    """A linear map to 64 bits, so that equal XORs stay equal."""
    rng = Random(0)
    images = [rng.getrandbits(64) for _ in range(max(rows).bit_length())]
    return [reduce(xor, (images[place] for place in ones(row)), 0) for row in rows]


def _alike_triples(prints: list[int]) -> Iterator[list[Group]]:
    """Lists of triples with one XOR. The XORs are sorted in batches, by their lowest bits."""
    import numpy as np

    values = np.array(prints, dtype=np.uint64)
    later, earlier = np.tril_indices(len(prints), -1)
    pairs = values[later] ^ values[earlier]
    classes = [pairs % BATCHES == low for low in range(BATCHES)]
    xors = [pairs[members] for members in classes]
    before = [np.searchsorted(later[members], np.arange(len(prints))) for members in classes]
    for batch in range(BATCHES):
        lows = [batch ^ value % BATCHES for value in prints]
        totals = np.concatenate(
            [xors[low][: before[low][last]] ^ values[last] for last, low in enumerate(lows)]
        )
        totals.sort()
        for total in totals[1:][totals[1:] == totals[:-1]]:
            yield [
                (int(earlier[pair]), int(later[pair]), last)
                for last in range(len(prints))
                for pair in np.flatnonzero(pairs == total ^ values[last])
                if later[pair] < last
            ]
