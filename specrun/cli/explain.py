import click

from specrun.cli import options
from specrun.cli.console import emit
from specrun.report.manual import manual


@click.command("explain")
@click.argument("type")
@options.language()
def command(type: str, lang: str) -> None:
    """Print one type's manual: its input, answer, methods and tables.

    \b
    Example:
      specrun explain graph.shortest_paths
    """
    emit([manual(options.named_type(type), lang)], None)
