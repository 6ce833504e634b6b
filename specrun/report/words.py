"""The reports' own words, in both languages."""

from fractions import Fraction

from specrun.core.text import Text
from specrun.runner.result import Result

GIVEN = Text("Given", "Дано")
ANSWER = Text("Answer", "Ответ")
METHOD = Text("Method", "Метод")
NOTE = Text("Note", "Примечание")
CONTINUED = Text("continued", "продолжение")
SKIPPED = Text("skipped", "пропущены")

STATUSES = {
    "valid": Text("valid", "без ошибок"),
    "solved": Text("solved", "решено"),
    "passed": Text("passed", "пройдено"),
    "failed": Text("failed", "не пройдено"),
    "invalid": Text("invalid", "ошибка в файле"),
    "unfinished": Text("unfinished", "не завершено"),
}

MAX_GIVEN = 600  # characters of an input value that a report repeats


def name_of(result: Result) -> str:
    """Where a spec is, and its title if it has one."""
    place = f"{result.file}#{result.index + 1}"
    return f"{place} {result.title}" if result.title else place


def capital(title: str) -> str:
    """A capital first letter, unless the title starts with a symbol such as x or q."""
    first = title.split(" ")[0]
    return (
        title[:1].upper() + title[1:]
        if (len(first) > 1 or (first != title and first in "aвксуо"))
        and first[0].isalpha()
        and "_" not in first
        else title
    )


def points(score: Fraction | float) -> str:
    """A mark to two places, without trailing zeros."""
    return f"{float(score):.2f}".rstrip("0").rstrip(".")
