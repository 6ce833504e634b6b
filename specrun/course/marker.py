"""Mark one submission and write its feedback page. This runs in a worker."""

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, lru_cache

from markupsafe import Markup

from specrun.core.errors import Errors, Message
from specrun.core.judge import judge
from specrun.core.node import Node
from specrun.core.solution import Solution
from specrun.core.text import Text, shorten
from specrun.core.verdict import STATUS_WORDS, STEPS, Claim, Mark, Status, overall
from specrun.course.assignment import Assignment, Exercise
from specrun.course.corrections import Correction
from specrun.course.grades import ProblemGrade, StudentGrade
from specrun.course.intake import Submission
from specrun.course.keys import Case, Key, spec_of
from specrun.course.submission import Answers, read_answers
from specrun.report.pages import page
from specrun.runner.executor import Unfinished
from specrun.runner.view import NONE, Grid, grid_of
from specrun.spec.claims import AnswerReader, answer_parts
from specrun.spec.spec import Spec
from specrun.spec.writing import flow, plain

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
class MarkedPart:
    title: str
    status: Status
    score: Fraction
    max: Fraction
    written: str
    grid: Grid | None
    reason: str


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
        return self._judged(self.assignment.exercises[id], key, number, nodes[0])

    @cached_property
    def _tools(self) -> Callable[[int], tuple[Spec, Solution, AnswerReader]]:
        @lru_cache(maxsize=500)
        def tools(number: int) -> tuple[Spec, Solution, AnswerReader]:
            case, key = self.cases[number]
            assert isinstance(key, Key)
            spec = spec_of(self.assignment.exercises[case.exercise], case, self.assignment.lang)
            solution = key.restore(spec)
            return spec, solution, spec.reader(solution)

        return tools

    def _judged(self, exercise: Exercise, key: Key, number: int, node: Node) -> ProblemGrade:
        spec, solution, reader = self._tools(number)
        lang = self.assignment.lang
        strays = Errors()
        parts = answer_parts(node, spec.type, strays)
        asked = {n: p for n, p in parts.items() if n in exercise.points or not n.startswith(STEPS)}
        claims = reader.read(asked)
        marks = judge(solution, claims, exercise.points, exercise.ties)
        grade = ProblemGrade(overall(marks), Fraction(0), exercise.total, key.heading)
        grade.remarks = [m.say(lang) for error in strays.caught for m in error.messages][:10]
        grade.remarks += [_not_asked(name).say(lang) for name in parts if name not in asked]
        if not any(name in claims for name in exercise.points):
            grade.status = "unreadable" if strays.caught else "missing"
            marks = [Mark(mark.name, "missing") for mark in marks]
        marked = []
        for mark in marks:
            most = exercise.points[mark.name]
            shown = self._shown(mark, claims.get(mark.name), parts.get(mark.name), spec)
            reason = self._note(mark, grade)
            title = key.form.titles[mark.name]
            marked.append(MarkedPart(title, mark.status, most * mark.share, most, *shown, reason))
        grade.score = sum((part.score for part in marked), Fraction(0))
        solution_html = key.solution if grade.status != "right" else ""
        grade.body = Markup(
            page("marked.html", lang, key=key, marked=marked, solution=solution_html)
        )
        return grade

    def _note(self, mark: Mark, grade: ProblemGrade) -> str:
        """Add to the feedback what the assignment allows to be said of a mark, and return it."""
        if mark.status == "right" and not mark.reason:
            return ""
        lang, reveal = self.assignment.lang, self.assignment.reveal
        if mark.status in ("wrong", "partial", "unreadable"):
            grade.mistakes[mark.name] = mark.words().say(lang)
        if reveal == "marks" and mark.status in ("wrong", "partial"):
            mark = Mark(mark.name, mark.status)
        message = mark.message(reveal == "answer")
        grade.reasons.append((message if mark.status == "unreadable" else message.text).say(lang))
        return mark.words(reveal == "answer").say(lang) if mark.reason else ""

    def _shown(
        self, mark: Mark, claim: Claim | None, node: Node | None, spec: Spec
    ) -> tuple[str, Grid | None]:
        """What the student wrote, as we read it."""
        if claim is None or node is None:
            return "", None
        if mark.table:
            wrong = () if self.assignment.reveal == "marks" else mark.table.wrong
            styles = dict.fromkeys(wrong, "wrong")
            return "", grid_of(mark.table.layout, mark.table.steps, self.assignment.lang, styles)
        if claim.error or mark.name.startswith(STEPS):
            return shorten(node.value if node.is_scalar else flow(plain(node)), 2000), None
        kind = spec.question.kinds[mark.name]
        return NONE if claim.value is None else kind.show(claim.value)[:20_000], None


def _conflict(nodes: list[Node]) -> Text:
    places = ", ".join(str(node.place) for node in nodes[:5])
    return Text(
        f"different answers were given to this problem: {places}",
        f"на эту задачу даны разные ответы: {places}",
    )


def _not_asked(name: str) -> Text:
    name = shorten(name)
    return Text(f"`{name}` was not asked for", f"`{name}` в задаче не требовалось")
