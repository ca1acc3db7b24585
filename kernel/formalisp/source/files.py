"""Reads a program file in whatever encoding an editor saved it."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from formalisp.source.mistakes import Mistake

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
MARKED_ENCODINGS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
LINE_END = re.compile(r"\r+\n|\r|\x85|\u2028|\u2029")
DOS_END_OF_FILE = "\x1a"


def read_text(path: Path) -> str:
    try:
        return decode(path.read_bytes(), str(path))
    except FileNotFoundError:
        raise Mistake(f"There is no file {path}.") from None
    except (OSError, ValueError) as error:
        reason = "it is a folder" if path.is_dir() else getattr(error, "strerror", None) or error
        raise Mistake(f"The file {path} cannot be read: {reason}.") from None


def decode(data: bytes, name: str) -> str:
    for encoding in _likely_encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return with_plain_line_ends(text).removesuffix(DOS_END_OF_FILE)
    raise Mistake(
        f"{name} is not text in UTF-8, UTF-16 or Windows-1252.",
        hint="Save it as plain text in UTF-8.",
    )


def with_plain_line_ends(text: str) -> str:
    return LINE_END.sub("\n", text)


def _likely_encodings(data: bytes) -> list[str]:
    for mark, encoding in MARKED_ENCODINGS.items():
        if data.startswith(mark):
            return [encoding]
    if b"\0" in data:
        # Programs are mostly ASCII, so in UTF-16 every other byte is mostly zero.
        high_byte_first = data[::2].count(0) > data[1::2].count(0)
        return ["utf-16-be" if high_byte_first else "utf-16-le"]
    return ["utf-8", "cp1252"]
