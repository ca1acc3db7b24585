"""The few procedures that only a library sees, because the language cannot say them."""

import time
from collections.abc import Callable, Sequence
from typing import NoReturn

from formalgol.errors import AlgolError
from formalgol.runtime.standard.channels import Channels
from formalgol.runtime.standard.environment import Standard, standard
from formalgol.syntax.printer import brief, to_text
from formalgol.values.formulae import Value
from formalgol.values.lists import List

_MOST_DIGITS = 400
_FIRST_SURROGATE = 0xD800


def _refuse(parts: Sequence[Value]) -> NoReturn:
    raise AlgolError("".join(part if isinstance(part, str) else brief(part) for part in parts))


def _numeral(x: float, style: str, digits: int) -> str:
    return format(x, f".{min(digits, _MOST_DIGITS)}{style}" if style else "")


def _character(code: int) -> str:
    if not 0 <= code < _FIRST_SURROGATE:
        raise AlgolError(f"There is no character with the code {brief(code)}.")
    return chr(code)


def _clock() -> float:
    now = time.localtime(seconds := time.time())
    return 3600 * now.tm_hour + 60 * now.tm_min + now.tm_sec + seconds % 1


_PLAIN = (
    standard(
        "Refuse(…)",
        _refuse,
        "Stops with a message, made of these strings and values.",
        'Refuse("There is no root of ", -1, ".")',
    ),
    standard(
        "symbol Spelling(form F, integer n)",
        to_text,
        "F as it prints, cut off after n characters.",
        "Length(Spelling(1 .+ 2, 80))",
    ),
    standard(
        "Boolean Precedes(symbol s, symbol t)",
        lambda s, t: s.lower() < t.lower(),
        "Whether the text s comes before t in the alphabet.",
        'Precedes("a", "B")',
    ),
    standard(
        "symbol Numeral(real x, string style, integer digits)",
        _numeral,
        'x in the style "e", "f" or "g" of C, or with no style in the fewest digits that tell it.',
        'Numeral(1/3, "e", 7)',
    ),
    standard("symbol Character(integer code)", _character, "That character.", "Character(65)"),
    standard(
        "integer Position(integer code, string s)",
        lambda code, s: s.find(chr(code)) + 1 if code >= 0 else 0,
        "Where that character is in s, counting from 1, or 0.",
        'Position(66, "ABC")',
    ),
    standard("real Clock", _clock, "The seconds since midnight.", "Clock"),
)


def primitives(channels: Channels) -> list[Standard]:
    def peek(channel: int) -> int:
        character = channels.input(channel).peek()
        return ord(character) if character else -1

    return [
        *_PLAIN,
        standard(
            "integer Peek(integer channel)",
            peek,
            "The code of the character that is to be read next, or -1 at the end.",
            "Peek(0)",
        ),
        standard(
            "integer Column",
            lambda: channels.column,
            "How many characters the present line of output has.",
            "Column",
        ),
    ]


def gathering(name: str, procedure: Callable[[Value], object], library: str) -> Standard:
    """A library's procedure of one list, as a procedure of any number of parameters."""
    description = f"A procedure of the library {library}, with any number of parameters."
    return standard(
        f"{name}(…)", lambda values: procedure(List(values)), description, f"{name}(4, 2)"
    )
