import json

import click

from specrun.cli import options
from specrun.cli.console import emit
from specrun.core.text import Text
from specrun.spec.search import search


@click.command("list")
@click.argument("words", nargs=-1)
@options.formats("text", "json")
@options.language()
def command(words: tuple[str, ...], format: str, lang: str) -> None:
    """List the problem types, or find them by WORDS.

    WORDS may be English or Russian, a method, or a section of a book.

    \b
    Example:
      specrun list dijkstra
      specrun list 2.2.6
    """
    rows = [
        {"type": t.name, "title": t.words("title").say(lang), "methods": list(t.schema["methods"])}
        for t in search(" ".join(words))
    ]
    if format == "json":
        emit([json.dumps(rows, ensure_ascii=False, indent=2) + "\n"], None)
    elif rows:
        width = max(len(row["type"]) for row in rows)
        emit((f"{row['type']:{width}}  {row['title']}\n" for row in rows), None)
    else:
        nothing = Text("no type matches; try fewer words", "ничего не найдено; уберите часть слов")
        click.echo(nothing.say(lang), err=True)
