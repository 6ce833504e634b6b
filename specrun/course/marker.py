"""Mark one submission and write its feedback page. This runs in a worker."""

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, lru_cache

from markupsafe import Markup

from specrun.core.errors import Message
from specrun.core.node import Node
from specrun.core.text import Text
from specrun.core.verdict import STATUS_WORDS, Status
from specrun.course.assignment import Assignment
from specrun.course.case_marker import CaseMarker
from specrun.course.corrections import Correction
from specrun.course.grades import ProblemGrade, StudentGrade
from specrun.course.intake import Submission
from specrun.course.keys import Case, Key
from specrun.course.submission import Answers, read_answers
from specrun.report.pages import page
from specrun.runner.executor import Unfinished

MAX_NOTES = 30
NO_VARIANT = Text(
    "it is not known which variant this student had", "неизвестно, какой вариант был у студента"
)


@dataclass
class Work:
    """One student's files, with the number of the case that each problem was for them."""

    submission: Submission
    cases: dict[str, int | None]
    correction: Correction | None = None
    settled: dict[str, ProblemGrade] = field(default_factory=dict)  # problems not to mark again


@dataclass
class Marker:
    assignment: Assignment
    cases: list[tuple[Case, Key | Unfinished]]

    def grade(self, work: Work) -> tuple[StudentGrade, str]:
        exercises = self.assignment.exercises
        unsettled = len(work.settled) < len(exercises)
        answers = read_answers(work.submission.files if unsettled else [], exercises)
        problems = {id: work.settled.get(id) or self.problem(work, id, answers) for id in exercises}
        lang = self.assignment.lang
        guesses = [note for source in answers.sources for note in source.notes]
        messages = [*answers.errors, *answers.notes, *guesses][:MAX_NOTES]
        notes = [note.say(lang) for note in work.submission.notes]
        notes += dict.fromkeys(message.say(lang) for message in messages)
        grade = StudentGrade(work.submission.student, problems, notes)
        if work.correction:
            work.correction.apply(grade, lang)
        html = page("feedback.html", lang, assignment=self.assignment.title, grade=grade)
        for problem in problems.values():
            problem.body = ""
        return grade, html

    def alone(self, task: tuple[Work, str]) -> ProblemGrade:
        work, id = task
        return self.problem(
            work, id, read_answers(work.submission.files, self.assignment.exercises)
        )

    def unmarked(
        self, work: Work, id: str, status: Status, *reasons: Text | Message
    ) -> ProblemGrade:
        grade = ProblemGrade(status, Fraction(0), self.assignment.exercises[id].total)
        grade.remarks = [reason.say(self.assignment.lang) for reason in reasons]
        number = work.cases[id]
        if number is not None and isinstance(key := self.cases[number][1], Key):
            grade.heading, grade.body = key.heading, Markup(key.statement + key.solution)
        return grade

    def problem(self, work: Work, id: str, answers: Answers) -> ProblemGrade:
        nodes, number = answers.nodes.get(id), work.cases[id]
        if not nodes and answers.errors:
            return self.unmarked(work, id, "unreadable", *answers.errors[:5])
        if not nodes:
            return self.unmarked(work, id, "missing", STATUS_WORDS["missing"])
        if len(nodes) > 1:
            return self.unmarked(work, id, "review", _conflict(nodes))
        if number is None:
            return self.unmarked(work, id, "review", NO_VARIANT)
        key = self.cases[number][1]
        if isinstance(key, Unfinished):
            return self.unmarked(work, id, "review", key.reason)
        return self._case_marker(number).grade(nodes[0])

    @cached_property
    def _case_marker(self) -> Callable[[int], CaseMarker]:
        @lru_cache(maxsize=500)
        def case_marker(number: int) -> CaseMarker:
            case, key = self.cases[number]
            assert isinstance(key, Key)
            return CaseMarker(self.assignment, case, key)

        return case_marker


def _conflict(nodes: list[Node]) -> Text:
    places = ", ".join(str(node.place) for node in nodes[:5])
    return Text(
        f"different answers were given to this problem: {places}",
        f"на эту задачу даны разные ответы: {places}",
    )
