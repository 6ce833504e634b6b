"""What the benchmarks share. Each prints ours beside a peer, measured in the same run."""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence

SPECRUN = [sys.executable, "-m", "specrun"]


def seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def process_seconds(command: Sequence[object]) -> float:
    """The whole process, which must succeed."""
    words = [str(word) for word in command]
    return seconds(lambda: subprocess.run(words, check=True, capture_output=True))


def paired(
    ours: Callable[[], float], peer: Callable[[], float], runs: int
) -> tuple[float, float, float]:
    """The medians of our time, of the peer's, and of their ratio, over runs taken in turn."""
    pairs = [(ours(), peer()) for _ in range(runs)]
    return (
        statistics.median(a for a, _ in pairs),
        statistics.median(b for _, b in pairs),
        statistics.median(a / b for a, b in pairs),
    )
