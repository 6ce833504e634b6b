"""Say what a YAML syntax error means, and what to write."""

import re

import yaml

from specrun.core.errors import InputError, Place
from specrun.core.node import too_deep
from specrun.core.text import Text

_QUOTE_IT = Text(
    "if the value has signs such as `: `, `#`, `&` or `|`, put it in quotes",
    "если в значении есть знаки вроде `: `, `#`, `&` или `|`, возьмите его в кавычки",
)
_TAB = Text(
    "a tab is used for indentation; write spaces",
    "отступ сделан табуляцией; используйте пробелы",
)
_NO_SPACE = Text(
    "a space is missing after the colon; write `name: value`",
    "после двоеточия не хватает пробела; пишите `имя: значение`",
)
_UNCLOSED_QUOTE = Text("this quote is never closed; close it", "кавычка не закрыта; закройте её")
_INDENTATION = Text(
    "this does not fit the lines above; check the indentation, and that each name ends with "
    "a colon and a space; ",
    "это не согласуется со строками выше; проверьте отступы и двоеточие с пробелом после "
    "каждого имени; ",
)
_BACKSLASH = Text(
    "a backslash is special within double quotes; use single quotes",
    "в двойных кавычках обратная косая черта — особый знак; возьмите одинарные кавычки",
)


def explain_syntax(error: yaml.YAMLError, text: str, file: str, first_line: int) -> InputError:
    lines = text.split("\n")
    problem, context = str(getattr(error, "problem", "")), str(getattr(error, "context", ""))
    line, column = _position(getattr(error, "problem_mark", None), lines)
    if "nesting" in problem:  # libyaml looks far ahead, and may meet its own limit first
        return too_deep(Place(file, line + first_line, column + 1))
    opened = _position(getattr(error, "context_mark", None), lines)
    unspaced = _unspaced_colon(lines, line)
    if re.match(r" *\t", lines[line]) and "flow" not in context:
        words, column = _TAB, lines[line].index("\t")
    elif "escape" in problem or "hexdecimal" in problem:
        words = _BACKSLASH
    elif "quoted scalar" in context:
        words, (line, column) = _UNCLOSED_QUOTE, opened
    elif "flow" in context:
        words = Text(
            f"a comma or a closing bracket is missing for the bracket on line "
            f"{opened[0] + first_line}; ",
            f"не хватает запятой или закрывающей скобки к скобке в строке "
            f"{opened[0] + first_line}; ",
        )
        words += _QUOTE_IT
    elif unspaced:
        words, (line, column) = _NO_SPACE, unspaced
    else:
        line, column = opened if "simple key" in context else (line, column)
        words = _INDENTATION + _QUOTE_IT
    return InputError(words.en, words.ru, Place(file, line + first_line, column + 1))


def _position(mark: yaml.Mark | None, lines: list[str]) -> tuple[int, int]:
    return (min(mark.line, len(lines) - 1), mark.column) if mark else (0, 0)


def _unspaced_colon(lines: list[str], line: int) -> tuple[int, int] | None:
    """YAML notices `name:value` only on the line after it."""
    for index in (line, line - 1) if line else (line,):
        if found := re.match(r"\s*[^\W\d][\w.]*:(?=\S)", lines[index]):
            return index, found.end() - 1
    return None
