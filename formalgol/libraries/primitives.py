"""The few procedures that only a library sees, because the language cannot say them."""

from collections.abc import Sequence
from typing import NoReturn

from formalgol.errors import AlgolError
from formalgol.runtime.standard.environment import standard
from formalgol.syntax.printer import brief, to_text
from formalgol.values.formulae import Value


def _refuse(parts: Sequence[Value]) -> NoReturn:
    raise AlgolError("".join(part if isinstance(part, str) else brief(part) for part in parts))


PRIMITIVES = (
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
)
