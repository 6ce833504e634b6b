from pathlib import Path
from typing import Any

import click

from specrun.cli import options
from specrun.cli.console import open_executor
from specrun.core.files import write_whole
from specrun.course.gradescope import autograder
from specrun.course.grading import plan_for_grading
from specrun.course.keys import make_keys


@click.command("gradescope")
@click.argument("assignment")
@click.option("-o", "--output", metavar="FILE", default="autograder.zip", show_default=True)
@options.roster
@options.language(None)
@options.limits
def command(
    assignment: str, output: str, roster: str | None, lang: str | None, **limits: Any
) -> None:
    """Build a Gradescope autograder for an assignment or a handout folder.

    \b
    Example:
      specrun gradescope homework.yaml -o autograder.zip
    """
    plan = plan_for_grading(assignment, roster, lang)
    with open_executor(limits) as executor:
        make_keys(plan.assignment, plan.written_cases(), executor)  # finds its faults now
    write_whole(Path(output), autograder(plan))
    click.echo(output)
