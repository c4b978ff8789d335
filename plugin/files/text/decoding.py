"""Finding a file's encoding, and reading its text."""

from __future__ import annotations

import codecs
import contextlib
import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO, NamedTuple

from .. import problems

# Stands for bytes that the encoding lacks. Unlike U+FFFD, no valid text holds a lone surrogate.
UNDECODED = "\udcff"
_MARK_ERRORS = "iso6709-mark"
codecs.register_error(_MARK_ERRORS, lambda error: (UNDECODED, getattr(error, "end", 0)))

_CHUNK = 1 << 16
_SEARCHED_CHUNKS = 4096
_MARKS = (
    (codecs.BOM_UTF8, "UTF-8"),
    (codecs.BOM_UTF32_LE, "UTF-32LE"),
    (codecs.BOM_UTF32_BE, "UTF-32BE"),
    (codecs.BOM_UTF16_LE, "UTF-16LE"),
    (codecs.BOM_UTF16_BE, "UTF-16BE"),
)
_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,80}?encoding\s*=\s*[\"']([\w.:-]{1,40})")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
# Python's codecs for programmers, which are no encodings of files. Some are quadratic.
_NOT_FOR_FILES = {"idna", "punycode", "raw-unicode-escape", "undefined", "unicode-escape", "utf-7"}

_VOWELS = "aeiouyăâêôơư"
_TONES = "\u0300\u0301\u0303\u0309\u0323"
_VIETNAMESE = re.compile(f"[{_VOWELS}][{_TONES}]|\\bđ|ư|ơ(?!e)|ă[cmnpt]")
_RUSSIAN_SIGN = re.compile(rb"(?m)^\xb9")  # № heads the rows' numbers
_NOT_VIETNAMESE = re.compile(f"(?<![{_VOWELS}])[{_TONES}]|\\wđ|ơe|ă[oe]|[äåæçëïñöøüß]")


class Encoding(NamedTuple):
    name: str
    guessed: bool = False


@contextlib.contextmanager
def open_bytes(path: Path) -> Iterator[BinaryIO]:
    """An ordinary file. A pipe or a device would block, and could not be read twice."""
    try:
        if not path.is_file():
            raise problems.CANNOT_READ.error(path=path)
        with path.open("rb") as file:
            yield file
    except OSError as error:
        raise problems.CANNOT_READ.error(path=path) from error


class TextFile:
    """The text of an open file, with any line end as a line feed and no byte order mark."""

    def __init__(self, file: BinaryIO, encoding: str) -> None:
        self._file = file
        self._size = max(file.seek(0, io.SEEK_END), 1)
        file.seek(0)
        self._text = io.TextIOWrapper(file, encoding, _MARK_ERRORS)
        self._started = False

    def read(self, size: int) -> str:
        text = self._text.read(size)
        if not self._started:
            self._started = True
            return text.lstrip("\ufeff") or self._text.read(size)
        return text

    def rest_of_line(self, limit: int) -> str:
        return self._text.readline(limit)

    @property
    def progress(self) -> float:
        return min(self._file.tell() / self._size, 1.0)


@contextlib.contextmanager
def open_text(path: Path, encoding: str) -> Iterator[TextFile]:
    with open_bytes(path) as file:
        yield TextFile(file, encoding)


def find_encoding(path: Path, wanted: str) -> Encoding:
    """The file's own mark, else the user's choice, an XML declaration, UTF-8 or a guess."""
    with open_bytes(path) as file:
        head = file.read(_CHUNK)
        chosen = _known(wanted.strip()) if wanted.strip() else ""
        for mark, name in _MARKS:
            if head.startswith(mark):
                return Encoding(name)
        wide = _unmarked_utf16(head)
        if chosen:
            # Python cannot read these two without a mark.
            unordered = {"utf-16": wide or "UTF-16LE", "utf-32": "UTF-32LE"}
            return Encoding(unordered.get(codecs.lookup(chosen).name, chosen))
        if wide:
            return Encoding(wide, guessed=True)
        declared = _DECLARED.match(head)
        # A declaration that is legible as ASCII and says UTF-16 is wrong.
        if declared and not declared[1].lower().startswith(b"utf"):
            return Encoding(_known(declared[1].decode()))
        if is_binary(head.decode("latin-1")):
            raise problems.BINARY_FILE.error()
        return _guess(_beyond_ascii(head, file))


def is_binary(text: str) -> bool:
    return len(_CONTROL.findall(text)) > max(len(text) // 50, 1)


def _known(name: str) -> str:
    try:
        "".encode(name)
        usable = codecs.lookup(name).name not in _NOT_FOR_FILES
    except (LookupError, ValueError):
        usable = False
    if not usable:
        raise problems.UNKNOWN_ENCODING.error(name=name)
    return name


def _unmarked_utf16(head: bytes) -> str:
    """Digits and delimiters leave a zero in every other byte."""
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > max(len(head) // 10, 4 * min(even, odd)):
        return "UTF-16BE" if even > odd else "UTF-16LE"
    return ""


def _beyond_ascii(chunk: bytes, file: BinaryIO) -> bytes:
    """The first part of the file that tells encodings apart."""
    for _ in range(_SEARCHED_CHUNKS):
        if not chunk.isascii():
            return chunk + file.read(_CHUNK)
        chunk = file.read(_CHUNK)
        if not chunk:
            break
    return b""


def _guess(sample: bytes) -> Encoding:
    text = codecs.getincrementaldecoder("utf-8")(_MARK_ERRORS).decode(sample, len(sample) < _CHUNK)
    faults = text.count(UNDECODED)
    if len(re.findall("[^\x00-\x7f]", text)) >= 3 * faults:
        return Encoding("UTF-8")
    return Encoding(_code_page(sample), guessed=True)


def _code_page(sample: bytes) -> str:
    words = re.findall(rb"[A-Za-z\xc0-\xff]{2,}", sample)
    foreign = [word for word in words if min(word) >= 0xC0 and len(word) > 2]
    accented = [word for word in words if min(word) < 0xC0 <= max(word)]
    if len(foreign) > len(accented):
        # Arabic read as Cyrillic has capitals in the middle of words, and rare letters.
        cyrillic = [word.decode("cp1251") for word in foreign]
        tidy = "".join(w.lower() for w in cyrillic if w.islower() or w.istitle() or w.isupper())
        arabic = b"".join(foreign).decode("cp1256")
        is_arabic = sum(map(arabic.count, "اليمونرتبةدع")) > sum(map(tidy.count, "оеаинтсрвлкм"))
        return "windows-1256" if is_arabic else "windows-1251"
    if not accented and _RUSSIAN_SIGN.search(sample):
        return "windows-1251"
    text = sample.decode("cp1258", "replace").lower()
    is_vietnamese = len(_VIETNAMESE.findall(text)) > len(_NOT_VIETNAMESE.findall(text))
    return "windows-1258" if is_vietnamese else "windows-1252"
