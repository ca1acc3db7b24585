"""Printing and reading."""

import re
import time

from lisp.builtins.checks import number
from lisp.builtins.names import character, text_of
from lisp.catalog import builtin
from lisp.errors import Mistake
from lisp.runtime.machine import Machine
from lisp.syntax.internal.pretty import pretty
from lisp.syntax.numerals import integer_text
from lisp.values.data import NIL, String, T, Value, intern

_DIRECTIVE = re.compile(r"~(?P<width>[0-9]{0,3})(?:,(?P<places>[0-9]{1,2}))?(?P<kind>\n\s*|.|$)")


@builtin("PRINT")
def _print(machine: Machine, x: Value, _file: Value = T) -> Value:
    """Starts a new line, prints as PRIN1 does, and adds a space. The value is what it printed.

    (PRINT '(A B)) ⇒ (A B)
    """
    machine.console.write(f"\n{text_of(machine, x, readably=True)} ")
    return x


@builtin("PRIN1")
def _prin1(machine: Machine, x: Value, _file: Value = T) -> Value:
    """Prints an S-expression so that it can be read back.

    (PRIN1 '|a b|) ⇒ |a b|
    """
    machine.console.write(text_of(machine, x, readably=True))
    return x


@builtin("PRINC")
def _princ(machine: Machine, x: Value, _file: Value = T) -> Value:
    """Prints an S-expression without bars or quotation marks.

    (PRINC "two words") ⇒ "two words"
    """
    machine.console.write(text_of(machine, x, readably=False))
    return x


@builtin("SPRINTER", "PPRINT")
def _sprinter(machine: Machine, term: Value) -> Value:
    """Prints a term on lines of its own, indented to show its structure.

    (SPRINTER '(COND ((ATOM X) X) (T NIL))) ⇒ T
    """
    machine.console.write_line(pretty(term))
    return T


@builtin("TERPRI")
def _terpri(machine: Machine, _file: Value = T) -> Value:
    """Starts a new line.

    (TERPRI) ⇒ NIL
    """
    machine.console.write("\n")
    return NIL


@builtin("TYO")
def _tyo(machine: Machine, code: Value, _file: Value = T) -> Value:
    """Prints the character that has this code.

    (TYO 65) ⇒ T
    """
    machine.console.write(character(code))
    return T


@builtin("CHARPOS")
def _charpos(machine: Machine, _file: Value = T) -> Value:
    """The number of characters that have been printed on the present line.

    (PROGN (PRINC 'ABC) (CHARPOS)) ⇒ 3
    """
    return machine.console.column


@builtin("FORMAT")
def _format(machine: Machine, prints: Value, template: Value, *arguments: Value) -> Value:
    """Fills in ~A, ~S, ~D, ~O, ~F, ~%, ~& and ~~. It prints the text, or for NIL gives it.

    (FORMAT NIL "~A has ~D parts" 'CONS 2) ⇒ "CONS has 2 parts"
    """
    waiting = list(reversed(arguments))
    starts_line = prints is NIL or not machine.console.column

    def fill(directive: re.Match[str]) -> str:
        kind, before = directive["kind"].upper(), directive.string[: directive.start()][-2:]
        if kind in ("A", "S", "D", "O", "F"):
            if not waiting:
                raise Mistake("{who} has no argument left for {0}.", directive[0])
            return _field(machine, directive, waiting.pop())
        if kind == "&":
            return "" if before.endswith(("\n", "~%")) or (not before and starts_line) else "\n"
        if kind in ("%", "~"):
            return kind.replace("%", "\n") * int(directive["width"] or 1)
        if kind.isspace() and kind[0] == "\n":
            return ""
        raise Mistake("{who} does not know the directive {0}.", directive[0])

    text = _DIRECTIVE.sub(fill, text_of(machine, template, readably=False))
    if prints is NIL:
        return String(text)
    machine.console.write(text)
    return NIL


def _field(machine: Machine, directive: re.Match[str], value: Value) -> str:
    kind, width = directive["kind"].upper(), int(directive["width"] or 0)
    if kind == "F" and directive["places"]:
        return f"{number(value):{width or ''}.{directive['places']}f}"
    if kind in "DO" and type(value) is int:  # whatever radix a dialect prints in
        return (integer_text(value) if kind == "D" else f"{value:o}").rjust(width)
    text = text_of(machine, value, readably=kind == "S")
    return text.ljust(width) if kind in "AS" else text.rjust(width)


@builtin("READ")
def _read(machine: Machine, at_end: Value | None = None) -> Value:
    """The next S-expression that the user types. The argument is the value if the input has ended.

    (READ 'NOTHING) ⇒ NOTHING
    """
    return _or_at_end(machine.console.read(machine.limits), at_end)


@builtin("READLINE")
def _readline(machine: Machine, at_end: Value | None = None) -> Value:
    """The rest of the line that the user types, as a string.

    (READLINE 'NOTHING) ⇒ NOTHING
    """
    line = machine.console.read_line()
    return _or_at_end(None if line is None else String(line), at_end)


@builtin("READCH")
def _readch(machine: Machine, at_end: Value | None = None) -> Value:
    """The next character that the user types, as a symbol.

    (READCH 'NOTHING) ⇒ NOTHING
    """
    typed = machine.console.read_character()
    return _or_at_end(intern(typed) if typed else None, at_end)


@builtin("TYI")
def _tyi(machine: Machine, at_end: Value | None = None) -> Value:
    """The code of the next character that the user types.

    (TYI -1) ⇒ -1
    """
    typed = machine.console.read_character()
    return _or_at_end(ord(typed) if typed else None, at_end)


@builtin("TYIPEEK")
def _tyipeek(machine: Machine) -> Value:
    """The code that TYI would give, or -1 if the input has ended. The character stays unread.

    (TYIPEEK) ⇒ -1
    """
    typed = machine.console.peek()
    return ord(typed) if typed else -1


def _or_at_end(value: Value | None, at_end: Value | None) -> Value:
    if value is not None:
        return value
    if at_end is None:
        raise Mistake("{who} found that the input has ended.")
    return at_end


@builtin("RUNTIME")
def _runtime() -> Value:
    """The processor time used so far, in microseconds.

    (FIXP (RUNTIME)) ⇒ T
    """
    return time.process_time_ns() // 1000
