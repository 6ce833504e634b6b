"""Answers and tables for a terminal."""

import shutil
import textwrap
from collections.abc import Iterable, Iterator

from specrun.core.text import shorten
from specrun.report import words
from specrun.runner.result import Result
from specrun.runner.view import Cell, Grid, Line

# Plain characters, so that highlights outlive a pipe. The table reader drops them again.
_STYLES = {"mark": "‹{}›", "shade": "░{}░", "wrong": "‹{}›"}
_FRAME = 3  # characters that a column's frame and padding take


def render(results: Iterable[Result], lang: str) -> Iterator[str]:
    width = shutil.get_terminal_size((100, 24)).columns
    for count, result in enumerate(results):
        yield "\n" * bool(count) + "\n".join(_lines(result, lang, max(width, 30))) + "\n"


def _lines(result: Result, lang: str, width: int) -> Iterator[str]:
    view = result.view
    if view is None:
        yield f"{words.name_of(result)}: {words.STATUSES[result.status].say(lang)}"
        return
    heading = textwrap.wrap(result.title or view.heading, width) or [""]
    yield from [*heading, "=" * max(map(len, heading))]
    yield from textwrap.wrap(" · ".join(filter(None, [result.type, result.source])), width)
    yield from textwrap.wrap(f"{words.METHOD.say(lang)}: {view.method} ({result.method})", width)
    yield f"\n{words.GIVEN.say(lang)}"
    for line in view.given:
        value = line.value if len(line.value) < words.MAX_GIVEN else shorten(line.value, 200)
        yield _field(line._replace(value=value), width)
    yield f"\n{words.ANSWER.say(lang)}"
    yield from (_field(line, width) for line in view.answer)
    for note in view.notes:
        yield "\n" + textwrap.fill(f"{words.NOTE.say(lang)}: {note}", width, break_long_words=False)
    for grid in view.grids:
        yield "\n" + table(grid, lang, width)


def _field(line: Line, width: int) -> str:
    start = f"  {words.capital(line.title)} ({line.name}):"
    if "\n" not in line.value and len(start) + len(line.value) < width:
        return f"{start} {line.value}"
    rows = [row for text in line.value.split("\n") for row in _wrap(text, width - 4)]
    return "\n    ".join([start, *rows])


def _wrap(text: str, width: int) -> list[str]:
    """Break after a closing bracket if there is one, else at a space; never within a number."""
    rows, start = [], 0
    while len(text) - start > width:
        end = start + width
        cut = max(text.rfind(gap, start, end + 1) + 2 for gap in ("), ", "}, "))
        if cut <= start + width // 2:
            cut = text.rfind(" ", start + 1, end + 1)
        if cut < 0 and (cut := text.find(" ", end)) < 0:
            break
        rows.append(text[start:cut])
        start = cut + 1
    return [*rows, text[start:]]


def table(grid: Grid, lang: str, width: int) -> str:
    """The grid with its title; one too wide is folded, each part repeating the row heads."""
    from tabulate import tabulate

    rows = [[_styled(cell) for cell in row] for row in grid.rows]
    lines = [grid.header, *rows] if grid.header else rows
    fixed = int(grid.has_row_heads)
    if lines:
        heads = min(max(len(line[0]) for line in lines), width // 3) + _FRAME if fixed else 0
        room = [width // 3] * fixed + [width - heads - _FRAME - 3] * len(lines[0])
        lines = [["\n".join(_wrap(*pair)) for pair in zip(line, room)] for line in lines]
    parts = [f"{grid.title} ({grid.id})"]
    for columns in _folds(lines, fixed, width, 2 if grid.header else 0):
        picked = [[line[column] for column in columns] for line in lines]
        if len(parts) > 1:
            parts.append(f"({words.CONTINUED.say(lang)})")
        header = picked.pop(0) if grid.header else ()
        sides = [_side(grid, column) for column in columns]
        parts.append(
            tabulate(picked, header, "simple_outline", disable_numparse=True, colalign=sides)
        )
    return "\n".join(parts)


def _styled(cell: Cell) -> str:
    if not cell.text and cell.style != "wrong":
        return ""
    return _STYLES.get(cell.style, "{}").format(cell.text)


def _side(grid: Grid, column: int) -> str:
    cells = [row[column] for row in grid.rows]
    is_prose = any(cell.style in ("head", "comment") or " " in cell.text for cell in cells)
    return "left" if is_prose else "right"


def _folds(lines: list[list[str]], fixed: int, width: int, padding: int) -> list[list[int]]:
    """The columns of each part. tabulate pads a header by two characters more."""
    widths = [
        max(
            max(map(len, text.split("\n"))) + padding * (row == 0) for row, text in enumerate(cells)
        )
        + _FRAME
        for cells in zip(*lines)
    ]
    folds: list[list[int]] = []
    for column in range(fixed, len(widths)):
        if not folds or sum(widths[c] for c in folds[-1]) + widths[column] + 1 > width:
            folds.append(list(range(fixed)))
        folds[-1].append(column)
    return folds
