"""`specrun grade`, pages included, against just loading the same files with CSafeLoader."""

import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from random import Random

import psutil
import yaml
from timing import SPECRUN, paired, process_seconds, seconds

import specrun
from specrun.spec.writing import block

PROBLEMS = 10
SLIPS = 0.2  # the share of answers with a wrong cell


def write_class(folder: Path, students: int) -> None:
    rng = Random(1)
    inputs = [{"a": rng.randrange(10**5), "b": rng.randrange(10**5)} for _ in range(PROBLEMS)]
    specs = {f"p{n}": {"type": "number.gcd", "input": given} for n, given in enumerate(inputs)}
    results = {id: specrun.solve(spec) for id, spec in specs.items()}
    problems = {id: spec | {"ask": ["gcd", "bezout", "steps.euclid"]} for id, spec in specs.items()}
    (folder / "in").mkdir(parents=True)
    (folder / "hw.yaml").write_text(block({"problems": problems}))
    for student in range(students):
        answers = {}
        for id, result in results.items():
            table = [list(row) for row in result.steps["euclid"]]
            if rng.random() < SLIPS:
                rng.choice(table)[rng.randrange(2, len(table[0]))] += 1
            answers[id] = result.answer | {"steps": {"euclid": table}}
        (folder / "in" / f"s{student}.yaml").write_text(block({"answers": answers}))


def command(folder: Path) -> list[str]:
    return [*SPECRUN, "grade", f"{folder}/hw.yaml", f"{folder}/in", "--out", f"{folder}/out"]


def load_all(folder: Path) -> None:
    for file in (folder / "in").iterdir():
        yaml.load(file.read_bytes(), yaml.CSafeLoader)


def time_and_memory(folder: Path) -> tuple[float, float]:
    """Seconds, and the most megabytes that all its processes held together."""
    started, peak = time.perf_counter(), 0
    process = psutil.Popen(command(folder), stdout=subprocess.DEVNULL)
    while process.poll() is None:
        try:
            peak = max(peak, sum(p.memory_info().rss for p in [process, *process.children()]))
        except psutil.NoSuchProcess:
            continue
        with suppress(psutil.TimeoutExpired):
            process.wait(0.2)
    return time.perf_counter() - started, peak / 2**20


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        small, large = Path(name, "small"), Path(name, "large")
        write_class(small, 1000)
        ours, peer, ratio = paired(
            lambda: process_seconds(command(small)),
            lambda: seconds(lambda: load_all(small)),
            runs=3,
        )
        print(
            f"1,000: graded in {ours:.2f} s, loaded in {peer:.2f} s, ratio {ratio:.2f} (target 2)"
        )
        if "--small" not in sys.argv:
            write_class(large, 10_000)
            taken, peak = time_and_memory(large)
            shutil.rmtree(small / "out")
            ours, _ = time_and_memory(small)  # the same way, and as close in time as can be
            print(
                f"10,000: {taken:.1f} s, {taken / ours:.1f} times 1,000 (target 11), {peak:.0f} MB"
            )


if __name__ == "__main__":
    main()
