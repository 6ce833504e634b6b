import json

import pytest

HOMEWORK = """assignment: Homework
problems:
  p1: {type: number.gcd, input: {a: 64, b: 81}, points: 4}
  p2: {type: number.gcd, input: {a: 12, b: 8}, ask: {gcd: 1, steps.euclid: 2}}
"""


@pytest.fixture
def grade(cli, write, tmp_path):
    """Grades `in` into `out`; the result also has `students`, by name."""

    def grade(*flags, assignment="hw.yaml", submissions="in", extra=""):
        if not (tmp_path / assignment).exists() or extra:
            write(assignment, HOMEWORK + extra)
        done = cli("grade", assignment, submissions, "--out", "out", *flags)
        if done.exit_code != 2:
            students = json.loads((tmp_path / "out/grades.json").read_bytes())["students"]
            done.students = {student["student"]: student for student in students}
            done.scores = {student["student"]: student["score"] for student in students}
        return done

    return grade
