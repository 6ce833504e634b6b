"""Act as a Gradescope autograder, and build the zip that installs one."""

import io
import json
import re
import zipfile
from collections.abc import Iterator
from importlib.metadata import requires
from pathlib import Path

from specrun.core.errors import InputError, Message, Place
from specrun.core.text import Text
from specrun.course.archives import read_files
from specrun.course.grades import Graded, number
from specrun.course.intake import Submission
from specrun.course.matching import Matcher
from specrun.course.plan import Plan
from specrun.course.staging import Draft
from specrun.registry import SCHEMAS
from specrun.spec.documents import read_bytes

SETUP = """#!/usr/bin/env bash
set -euo pipefail
apt-get update
python=python3
if ! python3 -c 'import sys; sys.exit(sys.version_info < (3, 11))'; then
  python=python3.11
fi
apt-get install -y "$python" "$python-venv"
"$python" -m venv /autograder/venv
/autograder/venv/bin/pip install -r /autograder/source/requirements.txt
"""

RUN = """#!/usr/bin/env bash
# Gradescope runs this in /autograder.
python=venv/bin/python
[ -x "$python" ] || python=python3
rm -f results/results.json
PYTHONPATH=source "$python" -m specrun grade source/handout submission --out results \\
  --gradescope submission_metadata.json
# An answer that needs review is a result too; only having no results is a failure.
test -f results/results.json
"""


def autograder(plan: Plan) -> bytes:
    """The zip holds this specrun itself, so the autograder marks exactly as it does here."""
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as bundle:
        for name, script in (("setup.sh", SETUP), ("run_autograder", RUN)):
            info = zipfile.ZipInfo(name)
            info.create_system, info.external_attr = 3, 0o100755 << 16
            bundle.writestr(info, script)
        needed = [line for line in requires("specrun") or () if not re.search(r"extra *==", line)]
        bundle.writestr("requirements.txt", "\n".join(needed) + "\n")
        for name, content in plan.stored().items():
            bundle.writestr(f"handout/{name}", content)
        for name, file in _own_files():
            bundle.writestr(name, file.read_bytes())
    return archive.getvalue()


def _own_files() -> Iterator[tuple[str, Path]]:
    package = Path(__file__).parents[1]
    for root, prefix in ((package, "specrun"), (SCHEMAS, "specrun/data/schemas")):
        for file in sorted(root.rglob("*")):
            inner = file.relative_to(root)
            if file.is_file() and "__pycache__" not in inner.parts and inner.parts[0] != "data":
                yield f"{prefix}/{inner.as_posix()}", file


def one_submission(plan: Plan, folder: str, metadata: str) -> Submission:
    """All the files are one student's. The roster is cut down to that student."""
    try:
        user = json.loads(read_bytes(metadata))["users"][0]
        names = [str(user[key]) for key in ("name", "email", "sid") if user.get(key)]
    except (ValueError, LookupError, TypeError, AttributeError):
        raise InputError(
            "this is not Gradescope's submission_metadata.json",
            "это не файл submission_metadata.json из Gradescope",
            Place(metadata),
        ) from None
    matcher = Matcher(plan.roster)
    owners = {owner for name in names for owner in matcher.exact(name)}
    plan.roster = [student for student in plan.roster if {student.name} == owners]
    name = plan.roster[0].name if plan.roster else next(iter(names), "student")
    return Submission(name, [file for file in read_files(folder) if file.content is not None])


class Results:
    def write(self, graded: Graded, draft: Draft) -> list[Message]:
        assignment, (grade,) = graded.assignment, graded.grades
        waiting = Text(
            "Some answers wait for the teacher's review; their 0 is not final.",
            "Часть ответов ждёт проверки преподавателем; ноль за них не окончательный.",
        )
        tests = [
            {
                "name": f"{id}. {problem.heading}",
                "name_format": "text",
                "number": str(index),
                "score": number(problem.score),
                "max_score": number(problem.max),
                "status": "passed" if problem.status == "right" else "failed",
                "output": "\n".join(problem.reasons + problem.remarks),
                "output_format": "text",
            }
            for index, (id, problem) in enumerate(grade.problems.items(), 1)
        ]
        notes = grade.notes + [waiting.say(assignment.lang)] * grade.needs_review
        results = {
            "score": number(grade.score),
            "output": "\n".join(notes),
            "output_format": "text",
            "visibility": "after_published" if assignment.reveal == "answer" else "visible",
            "tests": tests,
        }
        draft.write("results.json", json.dumps(results, ensure_ascii=False, indent=1) + "\n")
        return []
