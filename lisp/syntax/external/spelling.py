"""How names and constants are written. The lexer is the judge of what would read back."""

from functools import lru_cache

from lisp.limits import Limits
from lisp.syntax.external.constants import without_comment_signs
from lisp.syntax.external.lexer import tokenize
from lisp.syntax.external.operators import MAGNITUDE, NAMING, selector_word
from lisp.syntax.external.recovery import unsayable
from lisp.syntax.external.tokens import Token
from lisp.syntax.internal.printer import to_text
from lisp.syntax.source import Source
from lisp.values.data import Array, Closure, Cons, Opaque, String, Symbol, Value

_SIGNS = {operator.function: sign for sign, operator in NAMING.items() if sign not in "ε"}
_SIGNS[MAGNITUDE.function] = "|…|"


def spell_name(name: Symbol) -> str:
    """A function's or variable's name as a message about external text should give it."""
    if word := selector_word(name) or _SIGNS.get(name) or _plain_name(name):
        return word
    text = to_text(name, 100)
    return text if "|" in text else f"`{text.lower()}`"


@lru_cache(maxsize=4096)
def name_text(name: Symbol, *, quoted: bool = False) -> str:
    """A name in lower case, and between backquotes if it would otherwise be misread."""
    plain = _plain_name(name)
    if plain and not quoted and plain != "label":
        return plain
    for text in (f"`{to_text(name).lower()}`", f"`{to_text(name)}`"):
        if _reads_as(text, "name", name):
            return text
    raise unsayable(name, f"the name {to_text(name, 50)}")


@lru_cache(maxsize=4096)
def is_plain_constant(atom: Symbol) -> bool:
    return _reads_as(atom.name, "constant", atom)


def constant_text(value: Value) -> str:
    """A list, number or string, as text that reads back."""
    text = without_comment_signs(to_text(value))
    if isinstance(value, Cons | String) and not (_only_token(text) and _is_readable(value)):
        raise unsayable(value)
    if isinstance(value, Closure | Array | Opaque):
        raise unsayable(value)
    return text


def _plain_name(name: Symbol) -> str | None:
    text = name.name.lower()
    return text if _reads_as(text, "name", name) else None


def _reads_as(text: str, kind: str, value: Symbol) -> bool:
    token = _only_token(text)
    return token is not None and token.kind == kind and token.value is value


def _only_token(text: str) -> Token | None:
    tokens, mistake = tokenize(Source(text), Limits())
    return tokens[0] if len(tokens) == 2 and not mistake else None


def _is_readable(value: Value) -> bool:
    pending, seen = [value], set()
    while pending:
        part = pending.pop()
        if isinstance(part, Closure | Array | Opaque):
            return False
        if isinstance(part, Cons) and part not in seen:
            seen.add(part)
            pending += part.car, part.cdr
    return True
