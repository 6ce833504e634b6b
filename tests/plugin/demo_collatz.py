"""A type from another package, with ways to misbehave that the tests of limits need."""

import os
import re
import time
from pathlib import Path

from specrun import Flaw, Problem, Table, Text

problem = Problem("demo.collatz")

ORBIT = Table("orbit", Text("Orbit", "Орбита"), heads=["n"], cell={"type": "integer"})


def misbehave(how):
    Path("worker.pid").write_text(str(os.getpid()))
    if how == "hang":
        re.match(r"(a+)+$", "a" * 60 + "b")  # native code that holds the interpreter
    elif how == "nap":
        time.sleep(0.3)
    elif how == "sleep":
        time.sleep(600)
    elif how == "swell":
        hoard = [b"x" * 2**20 for _ in range(400)]
        time.sleep(len(hoard))
    elif how == "die":
        os._exit(1)
    elif how == "fail":
        raise ZeroDivisionError


@problem.method(tables=[ORBIT])
def iterate(n, mode, trace):
    with open("solved.log", "a") as log:
        print(n, file=log)
    if mode:
        misbehave(mode)
    count = 0
    while n > 1:
        trace.row(ORBIT, n)
        n, count = 3 * n + 1 if n % 2 else n // 2, count + 1
    return {"count": count, "word": "bad" if mode == "lie" else "fine"}


@problem.witness("word")
def word(claim):
    if claim != "fine":
        misbehave(claim)
        return Flaw("not fine", "не годится")
    return None
