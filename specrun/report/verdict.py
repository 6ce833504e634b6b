"""What `check` prints."""

import json
import shutil

from specrun.core.verdict import STATUS_WORDS
from specrun.report.json import message_data
from specrun.report.text import table
from specrun.runner.checking import Checked


def as_text(checked: Checked, lang: str, reveal: bool) -> str:
    lines = []
    for mark in checked.marks:
        message = mark.message(reveal)
        lines.append(message.text.say(lang) if message.is_note else message.say(lang))
        if grid := checked.grids.get(mark.name):
            lines.append(table(grid, lang, shutil.get_terminal_size((100, 24)).columns))
    return "\n".join([*lines, STATUS_WORDS[checked.status].say(lang).upper()]) + "\n"


def as_json(checked: Checked, lang: str, reveal: bool) -> str:
    parts = {
        mark.name: {
            "status": mark.status,
            "share": float(mark.share),
            "feedback": mark.message(reveal).text.say(lang) if mark.reason else None,
        }
        for mark in checked.marks
    }
    messages = [message_data(message, lang) for message in checked.messages]
    data = {"format": 1, "status": checked.status, "parts": parts, "messages": messages}
    return json.dumps(data, ensure_ascii=False, indent=2) + "\n"
