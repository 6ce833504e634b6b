"""Write a set of files so that an interrupted run leaves the earlier set whole."""

import os
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


class Draft:
    """Files wait in a hidden folder until `publish` moves them all into place."""

    def __init__(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self.folder = folder
        self.hidden = Path(tempfile.mkdtemp(prefix=".draft-", dir=folder))
        self.names: dict[str, str] = {}  # where each file waits

    def write(self, name: str, content: str | bytes) -> None:
        data = content.encode("utf-8", "replace") if isinstance(content, str) else content
        waiting = self.names.setdefault(name, os.path.join(self.hidden, str(len(self.names))))
        with open(waiting, "wb") as file:
            file.write(data)

    def read(self, name: str) -> bytes:
        return Path(self.names[name]).read_bytes()

    def publish(self) -> None:
        for subfolder in {os.path.dirname(name) for name in self.names}:
            (self.folder / subfolder).mkdir(exist_ok=True)
        with _uninterrupted():
            for name, waiting in self.names.items():
                os.replace(waiting, os.path.join(self.folder, name))

    def close(self) -> None:
        shutil.rmtree(self.hidden, ignore_errors=True)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    signals = [signal.SIGINT, signal.SIGTERM]
    if threading.current_thread() is not threading.main_thread():
        signals = []
    handlers = [signal.signal(number, signal.SIG_IGN) for number in signals]
    try:
        yield
    finally:
        for number, handler in zip(signals, handlers):
            signal.signal(number, handler)
