"""Measures and trims text that is to stand in a picture or a table, in a font of fixed width."""

import textwrap
import unicodedata

ELLIPSIS = "…"


def printable(text: str) -> str:
    """The text with a visible escape for each character that XML or TeX could not hold."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def columns(text: str) -> int:
    """How many columns the text takes: two for a Chinese character, none for an accent."""
    if text.isascii():
        return len(text)
    wide = sum(unicodedata.east_asian_width(character) in "WF" for character in text)
    return len(text) + wide - sum(unicodedata.combining(character) > 0 for character in text)


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + ELLIPSIS


def wrapped(text: str, width: int, most_lines: int) -> list[str]:
    """The text as a few short lines."""
    start = printable(text[: width * most_lines + 1])
    if len(start) <= width:
        return [start]
    lines = textwrap.wrap(start, width, break_on_hyphens=False) or [""]
    if len(lines) > most_lines or len(text) > width * most_lines:
        *lines, last = lines[:most_lines]
        lines.append(last.removesuffix(ELLIPSIS)[: width - 1] + ELLIPSIS)
    return lines
