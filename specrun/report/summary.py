"""What `test` and `validate` print: a line for each spec, then the counts."""

from collections import Counter
from collections.abc import Iterable, Iterator

from specrun.report import words
from specrun.runner.result import Result


def render(results: Iterable[Result], lang: str) -> Iterator[str]:
    counts: Counter[str] = Counter()
    for result in results:
        counts[result.status] += 1
        status = words.STATUSES[result.status].say(lang)
        line = f"{status.upper() if result.exit_status else status}  {words.name_of(result)}"
        if skipped := [name for name, outcome in result.methods.items() if outcome == "skipped"]:
            line += f" ({words.SKIPPED.say(lang)}: {', '.join(skipped)})"
        yield line + "\n"
        if result.status == "failed":
            yield "".join(f"  {message.say(lang)}\n" for message in result.messages)
    totals = [
        f"{counts[status]} {word.en}" if lang == "en" else f"{word.ru}: {counts[status]}"
        for status, word in words.STATUSES.items()
        if counts[status]
    ]
    yield ", ".join(totals) + "\n"
