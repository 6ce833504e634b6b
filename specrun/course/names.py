"""Students' names: as keys to compare, and as names of files."""

import re
import unicodedata
from collections.abc import Iterable

_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


def name_words(name: str) -> list[str]:
    plain = unicodedata.normalize("NFC", name).casefold().replace("ё", "е")
    return re.findall(r"[^\W_]+", plain) or [plain]


def name_key(name: str) -> tuple[str, ...]:
    """The same for Ivan Petrov, petrov_ivan and PETROV, Ivan."""
    return tuple(sorted(name_words(name)))


def file_names(students: Iterable[str]) -> dict[str, str]:
    """A stem for each student that is legal, and unlike the others, on any file system."""
    stems: dict[str, str] = {}
    taken: set[str] = set()
    for student in students:
        stem = re.sub(r'[<>:"/\\|?*\x00-\x1f]|^[.~ ]|[. ]$', "_", student) or "_"
        stem = stem.encode("utf-8", "replace")[:200].decode("utf-8", "ignore")
        stem = "_" + stem if _RESERVED.match(stem) else stem
        while stem.casefold() in taken:
            stem += "_"
        taken.add(stem.casefold())
        stems[student] = stem
    return stems
