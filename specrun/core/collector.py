"""Python's cycle collector takes most of the time of building a large tree, and finds nothing."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

MANY = 20_000  # new objects


@contextmanager
def paused_collector() -> Iterator[None]:
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on and gc.get_count()[0] > MANY and not gc.get_freeze_count():
            gc.freeze()  # these two move what was built to the oldest generation, unscanned
            gc.unfreeze()
        if was_on:
            gc.enable()


@contextmanager
def slowed_collector() -> Iterator[None]:
    """For long work, which builds many objects and few cycles."""
    thresholds = gc.get_threshold()
    gc.set_threshold(max(thresholds[0], 10 * MANY) if thresholds[0] else 0)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
