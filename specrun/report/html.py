"""Answers, tables and pictures as one HTML page that needs no other file."""

from collections.abc import Iterable, Iterator

from specrun.report.pages import page
from specrun.runner.result import Result


def render(results: Iterable[Result], lang: str) -> Iterator[str]:
    yield page("report.html", lang, results=list(results))


def fragment(result: Result, lang: str) -> str:
    """For a notebook's cell."""
    return page("fragment.html", lang, result=result)
