"""Marks as tables: our own CSV and XLSX, and Canvas's import file."""

import io
import re
from dataclasses import dataclass
from typing import Protocol

from specrun.core.errors import Message
from specrun.core.text import Text
from specrun.course.assignment import Assignment
from specrun.course.grades import Graded, StudentGrade
from specrun.course.staging import Draft
from specrun.report.csv import to_csv
from specrun.report.words import points

BOM = "\ufeff"  # without it Excel misreads UTF-8


class Gradebook(Protocol):
    def write(self, graded: Graded, draft: Draft) -> list[Message]:
        """Add files to the draft, and say whom they leave out."""


def _header(assignment: Assignment) -> list[str]:
    return ["student", *assignment.exercises, "score", "max", "review"]


def _row(grade: StudentGrade) -> list[str]:
    """A problem that waits for review has a blank, not a zero."""
    waiting = [id for id, problem in grade.problems.items() if problem.status == "review"]
    scores = ["" if id in waiting else points(p.score) for id, p in grade.problems.items()]
    return [grade.student, *scores, points(grade.score), points(grade.max), " ".join(waiting)]


def grades_csv(graded: Graded) -> str:
    return BOM + to_csv([_header(graded.assignment), *map(_row, graded.grades)])


def left_blank(grade: StudentGrade, file: str) -> Message:
    return Message(
        Text(
            f"{file}: {grade.student} has no mark until the review is done",
            f"{file}: у студента {grade.student} нет оценки до проверки преподавателем",
        )
    )


class Workbook:
    def write(self, graded: Graded, draft: Draft) -> list[Message]:
        import openpyxl

        book = openpyxl.Workbook()
        sheet = book.worksheets[0]
        for line, row in enumerate([_header(graded.assignment), *map(_row, graded.grades)], 1):
            for column, text in enumerate(row, 1):
                is_mark = line > 1 and 1 < column < len(row)
                if text and is_mark:
                    sheet.cell(line, column, float(text))
                elif text:
                    sheet.cell(line, column, re.sub("[\x00-\x1f]", " ", text)).data_type = "s"
        sheet.freeze_panes = "B2"
        sheet.column_dimensions["A"].width = 32
        book.save(content := io.BytesIO())
        draft.write("grades.xlsx", content.getvalue())
        return []


@dataclass
class Canvas:
    """Canvas reads the header by position, and finds a student by ID, or else by name."""

    column: str | None = None

    def write(self, graded: Graded, draft: Draft) -> list[Message]:
        rows = [
            ["Student", "ID", "Section", self.column or graded.assignment.title],
            ["Points Possible", "", "", points(graded.assignment.total)],
        ]
        for submission, grade in zip(graded.submissions, graded.grades):
            id = submission.id if submission.system == "canvas" else None
            if submission.files:
                score = "" if grade.needs_review else points(grade.score)
                rows.append([grade.student, id or "", "", score])
        draft.write("canvas.csv", to_csv(rows))
        return [left_blank(grade, "canvas.csv") for grade in graded.grades if grade.needs_review]
