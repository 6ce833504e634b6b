"""Damaged examples give an answer, a verdict or a located error, and never our fault.

HYPOTHESIS_PROFILE=long tries many more.
"""

import json
import os
from contextlib import closing
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from specrun.registry import all_types, find_type
from specrun.runner.executor import Limits, Unfinished
from specrun.runner.jobs import Job
from specrun.runner.pool import Pool
from specrun.spec.documents import Document, read_documents
from specrun.spec.writing import plain

TRIES = 150 if os.environ.get("HYPOTHESIS_PROFILE") == "long" else 8
NUMBERS = [0, 1, -1, 2, 64, 1000, 10**6, 10**30, "1/2", "inf"]
STRANGERS = [*NUMBERS, None, "", [], {}, [[]], [None], "zz", "eps", True, {"zz": 1}]


@pytest.fixture(scope="module")
def pool():
    with closing(Pool(Limits(timeout=60, jobs=1))) as started:
        yield started


@cache
def plain_examples(name):
    return [plain(d.parse()) for d in read_documents(str(find_type(name).examples_file))]


def damaged(value, rng):
    """One part dropped, retyped, emptied, negated, repeated, swapped or made huge."""
    if isinstance(value, list | dict) and value and rng.random() < 0.85:
        value = value.copy()
        places = list(value) if isinstance(value, dict) else range(len(value))
        place, other, chance = rng.choice(places), rng.choice(places), rng.random()
        if chance < 0.15:
            del value[place]
        elif chance < 0.25:
            value[place] = value[other]
        elif chance < 0.3 and isinstance(value, list):
            value.append(value[other])
        else:
            value[place] = damaged(value[place], rng)
        return value
    if type(value) is int and rng.random() < 0.5:
        return rng.choice([-value, value + 1, value - 1, value * 10**20])
    if isinstance(value, str) and value and rng.random() < 0.6:
        cut = rng.randrange(len(value))
        return (
            value[:cut] + rng.choice(["", value[cut] * 2, *"-0(!x^ ", "9" * 20]) + value[cut + 1 :]
        )
    return rng.choice(STRANGERS)


def run_and_test(document):
    return [Job("run", detail="words")(document), Job("test")(document)]


@pytest.mark.parametrize("name", [t.name for t in all_types()])
@settings(max_examples=TRIES)
@given(rng=st.randoms(use_true_random=True))
def test_damage_is_met_calmly(name, pool, rng):
    spec = dict(rng.choice(plain_examples(name)))
    answer = spec.pop("expect", {})
    spec.pop("accept", None)
    if rng.random() < 0.6:
        spec = {**spec, "input": damaged(spec["input"], rng), "reject": []}
    else:
        spec["reject"] = [damaged(answer, rng) for _ in range(5)]
    text = json.dumps(spec, ensure_ascii=False)
    (results,) = pool.map(run_and_test, [Document("f", 0, text)])
    assert not isinstance(results, Unfinished), (results, text)
    for message in (message for result in results for message in result.messages):
        assert message.place, (message, text)
        assert "our fault" not in message.text.en and "memory" not in message.text.en, (
            message,
            text,
        )
