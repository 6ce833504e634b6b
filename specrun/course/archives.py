"""The files of a folder or a zip, read within limits. Nothing is ever unpacked to disk."""

import io
import os
import re
import unicodedata
import zipfile
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass

from specrun.core.errors import InputError, Place
from specrun.core.text import Text
from specrun.spec.documents import is_litter, is_yaml

MAX_FILE = 4 * 2**20
MAX_TOTAL = 512 * 2**20
MAX_MEMBERS = 50_000
MAX_OWN_MEMBERS = 100  # in a student's own zip

TOO_LARGE = Text(
    f"the file is past the size limit of {MAX_FILE >> 20} MB",
    f"файл превышает предел размера в {MAX_FILE >> 20} МБ",
)
NOT_YAML = Text("this is not a YAML file", "это не файл YAML")
DAMAGED = Text("the file is damaged or locked", "файл повреждён или закрыт паролем")
LINK = Text("this is a link or a device, not a file", "это ссылка или устройство, а не файл")
OUTSIDE = Text("its path leads out of the archive", "путь к файлу ведёт за пределы архива")


@dataclass
class File:
    """`content` is the bytes, the reason why they were not read, or None for an empty folder."""

    parts: tuple[str, ...]
    content: bytes | Text | None

    @property
    def name(self) -> str:
        return "/".join(self.parts)


def is_typed_online(name: str) -> bool:
    """What Moodle and Canvas make of an answer that was typed into the browser."""
    return bool(re.search(r"(assignsubmission_onlinetext.*|_\d+_text)\.html$", name))


def _is_wanted(name: str) -> bool:
    name = name.lower()
    return is_yaml(name.removesuffix(".txt")) or name.endswith(".zip") or is_typed_online(name)


def read_files(path: str, ignored: Collection[str] = ()) -> list[File]:
    """Every file but litter and `ignored`, sorted. A zip among them gives its own files."""
    if os.path.isdir(path):
        found = _folder_files(path, (), {os.path.realpath(name) for name in ignored})
    elif zipfile.is_zipfile(path):
        found = _zip_files(path, path, MAX_MEMBERS, MAX_TOTAL)
    elif os.path.isfile(path) and is_yaml(path):
        found = iter([File((os.path.basename(path),), _file_content(path))])
    else:
        raise InputError(
            "this is neither a folder nor a zip file; check the path",
            "это не папка и не архив zip; проверьте путь",
            Place(path),
        )
    return sorted((inner for file in found for inner in _opened(file)), key=lambda f: f.parts)


def _folder_files(folder: str, parts: tuple[str, ...], ignored: set[str]) -> Iterator[File]:
    real = os.path.realpath(folder)
    with os.scandir(folder) as listing:
        entries = [
            e
            for e in listing
            if not is_litter(e.name) and os.path.join(real, e.name) not in ignored
        ]
    if parts and not entries:
        yield File((*parts, ""), None)
    for entry in entries:
        own = (*parts, _tidy(os.fsencode(entry.name)))
        if entry.is_dir(follow_symlinks=False):
            try:
                yield from _folder_files(entry.path, own, ignored)
            except OSError:
                yield File((*own, ""), DAMAGED)
        elif not entry.is_file(follow_symlinks=False):
            yield File(own, LINK)
        else:
            yield File(own, _file_content(entry.path) if _is_wanted("/".join(own)) else NOT_YAML)


def _file_content(path: str) -> bytes | Text:
    try:
        with open(path, "rb") as file:
            return TOO_LARGE if os.fstat(file.fileno()).st_size > MAX_FILE else file.read()
    except OSError:
        return DAMAGED


def _zip_files(archive: str | io.BytesIO, shown: str, most: int, room: int) -> Iterator[File]:
    try:
        opened = zipfile.ZipFile(archive)
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        raise InputError(DAMAGED.en, DAMAGED.ru, Place(shown)) from None
    with opened:
        members = opened.infolist()
        sizes = (m.file_size for m in members if _is_wanted(m.filename))
        if len(members) > most or sum(size for size in sizes if size <= MAX_FILE) > room:
            raise InputError(
                f"the archive is past the limit of {most} files or {room >> 20} MB; split it",
                f"архив превышает предел в {most} файлов или {room >> 20} МБ; разделите его",
                Place(shown),
            )
        for member in members:
            name = _member_name(member)
            parts = tuple(part for part in name.split("/") if part not in ("", ".", ".."))
            if not parts or any(map(is_litter, parts)):
                continue
            if name.endswith("/"):
                yield File((*parts, ""), None)
            elif ".." in name.split("/") or re.match("/|[A-Za-z]:", name):
                yield File(parts[-1:], OUTSIDE)
            else:
                yield File(parts, _member_content(opened, member) if _is_wanted(name) else NOT_YAML)


def _member_name(member: zipfile.ZipInfo) -> str:
    is_utf8 = member.flag_bits & 0x800
    raw = member.filename.encode("utf-8")
    with suppress(UnicodeEncodeError):
        raw = raw if is_utf8 else member.filename.encode("cp437")
    return _tidy(raw).replace("\\", "/")


def _tidy(raw: bytes) -> str:
    """Windows writes Russian names in cp866, and macOS takes й apart."""
    try:
        return unicodedata.normalize("NFC", raw.decode("utf-8"))
    except UnicodeDecodeError:
        return raw.decode("cp866")


def _member_content(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes | Text:
    if member.file_size > MAX_FILE:
        return TOO_LARGE
    if member.external_attr >> 28 == 0xA:
        return LINK
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        return DAMAGED  # the other methods cannot be stopped at a size
    try:
        with archive.open(member) as file:
            return file.read(MAX_FILE)
    except Exception:  # zipfile passes on whatever its codecs raise
        return DAMAGED


def _opened(file: File) -> list[File]:
    if not (isinstance(file.content, bytes) and file.name.lower().endswith(".zip")):
        return [file]
    try:
        found = list(_zip_files(io.BytesIO(file.content), file.name, MAX_OWN_MEMBERS, MAX_FILE))
    except InputError as error:
        return [File(file.parts, error.text)]
    return [
        File(file.parts + f.parts, NOT_YAML if f.name.lower().endswith(".zip") else f.content)
        for f in found
    ] or [File(file.parts, NOT_YAML)]
