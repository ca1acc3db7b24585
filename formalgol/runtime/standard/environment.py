"""The standard procedures: those that a program may use without declaring them."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, NoReturn

from formalgol.errors import AlgolError
from formalgol.runtime.core.arithmetic import FUNCTIONS, MAX_REAL
from formalgol.runtime.core.conversion import to_boolean, to_string
from formalgol.runtime.core.jumps import Stop
from formalgol.runtime.standard.channels import Channels
from formalgol.syntax.numerals import real_text
from formalgol.values.formulae import Value
from formalgol.values.types import Formal, Kind, Shape, Signature, Type


class Standard(NamedTuple):
    """A standard procedure. `code` takes its arguments as a compiled procedure does."""

    signature: Signature
    code: Callable[..., Any]
    description: str
    example: str


def standard(heading: str, code: Callable[..., Any], description: str, example: str) -> Standard:
    """A standard procedure with a heading such as "integer iabs(integer n)".

    Parameters are called by value, except a "variable" or an "array". With "(…)",
    `code` receives a list of any number of values.
    """
    start, _, parameters = heading.removesuffix(")").partition("(")
    result, _, name = start.rpartition(" ")
    specifications = parameters.split(", ") if parameters else []
    formals = None if parameters == "…" else tuple(map(_formal, specifications))
    signature = Signature(name, Type(result) if result else None, formals)
    return Standard(signature, code, description, example)


def _formal(specification: str) -> Formal:
    word, name = specification.split()
    if word == "variable":
        return Formal(name, Shape(Kind.UNSPECIFIED, Type.UNKNOWN), by_value=False, assigned=True)
    if word == "array":
        return Formal(name, Shape(Kind.UNSPECIFIED, Type.UNKNOWN), by_value=False)
    return Formal(name, Shape(Kind.SIMPLE, Type(word)), by_value=True)


def _stop() -> NoReturn:
    raise Stop


def _fault(text: str, number: float) -> NoReturn:
    raise AlgolError(f"fault: {text} {real_text(number)}")


def _assert(values: Sequence[Value]) -> None:
    if len(values) not in (1, 2):
        raise AlgolError("assert takes a condition, and perhaps a string that says why.")
    if not to_boolean(values[0]):
        why = f": {to_string(values[1])}" if values[1:] else "."
        raise AlgolError("The assertion is false" + why)


def _function(heading: str, description: str, example: str) -> Standard:
    name = heading.split()[1]
    return standard(f"{heading}(real x)", FUNCTIONS[name], description, example)


_MATHEMATICAL = (
    standard("real abs(real x)", abs, "The size of x; an integer if x is one.", "abs(-2.5)"),
    _function("integer sign", "1, 0 or -1, as x is positive, zero or negative.", "sign(-2.5)"),
    _function("integer entier", "The largest integer not greater than x.", "entier(-0.5)"),
    _function("real sqrt", "The square root of x.", "sqrt(2)"),
    _function("real sin", "The sine of x, in radians.", "sin(1)"),
    _function("real cos", "The cosine of x, in radians.", "cos(1)"),
    _function("real arctan", "The principal value of the arctangent of x.", "4 × arctan(1)"),
    _function("real ln", "The natural logarithm of x.", "ln(10)"),
    _function("real exp", "The exponential function of x.", "exp(1)"),
    standard("integer iabs(integer n)", abs, "The size of the integer n.", "iabs(-3)"),
    standard(
        "integer maxint",
        lambda: 2**31 - 1,
        "The largest integer of a 32-bit machine. Integers here may exceed it.",
        "maxint",
    ),
    standard("real maxreal", lambda: MAX_REAL, "The largest real.", "maxreal"),
    standard(
        "real minreal",
        lambda: sys.float_info.min,
        "The smallest positive real with full precision.",
        "minreal",
    ),
    standard(
        "real epsilon",
        lambda: sys.float_info.epsilon,
        "The gap between 1 and the next real.",
        "epsilon",
    ),
)

_GENERAL = (
    standard("stop", _stop, "Ends the program or the cell.", "stop"),
    standard(
        "fault(string s, real x)",
        _fault,
        "Ends the program with a mistake that shows s and x.",
        'if false then fault("negative argument", -1)',
    ),
    standard(
        "assert(…)",
        _assert,
        "assert(b) or assert(b, s) is a mistake, with the reason s, unless b is true.",
        'assert(1 < 2, "order")',
    ),
)


def _output(channels: Channels) -> list[Standard]:
    return [
        standard(
            "print(…)",
            channels.print,
            "Writes any number of values on one line, with spaces between.",
            'print("half is", 1/2)',
        ),
        standard(
            "outinteger(integer channel, integer n)",
            channels.outinteger,
            "Writes n and a space.",
            "outinteger(1, 42)",
        ),
        standard(
            "outreal(integer channel, real x)",
            channels.outreal,
            "Writes x, to 12 significant digits, and a space.",
            "outreal(1, 1/3)",
        ),
        standard(
            "outstring(integer channel, string s)",
            channels.outstring,
            "Writes s.",
            r'outstring(1, "done\n")',
        ),
        standard(
            "outchar(integer channel, string s, integer n)",
            channels.outchar,
            "Writes character n of s, counting from 1.",
            'outchar(1, "abc", 2)',
        ),
        standard(
            "outsymbol(integer channel, string s, integer n)",
            channels.outsymbol,
            "Writes character n of s, counting from 1.",
            'outsymbol(1, "abc", 2)',
        ),
        standard(
            "outarray(integer channel, array a)",
            channels.outarray,
            "Writes each element of a and a space, row by row.",
            "array a[1:2, 1:2]; outarray(1, a)",
        ),
        standard(
            "outterminator(integer channel)",
            channels.outterminator,
            "Writes a space.",
            "outterminator(1)",
        ),
        standard(
            "newline(…)",
            channels.newline,
            "Ends the line. newline(n) and newline(channel, n) do so n times.",
            "newline",
        ),
        standard(
            "space(…)",
            channels.space,
            "Writes a space. space(n) and space(channel, n) write n of them.",
            "space(3)",
        ),
        standard("NLCR", lambda: channels.newline(()), "Ends the line.", "NLCR"),
        standard("PRINTTEXT(string s)", channels.write, "Writes s.", 'PRINTTEXT("done")'),
    ]


def _input(channels: Channels) -> list[Standard]:
    return [
        standard(
            "ininteger(integer channel, variable n)",
            channels.ininteger,
            "Reads an integer into n.",
            "integer n; ininteger(0, n)",
        ),
        standard(
            "inreal(integer channel, variable x)",
            channels.inreal,
            "Reads a number into x.",
            "real x; inreal(0, x)",
        ),
        standard(
            "inchar(integer channel, string s, variable n)",
            channels.inchar,
            "Reads a character, and sets n to its position in s, or to 0 if it is not there.",
            'integer n; inchar(0, "yn", n)',
        ),
        standard(
            "insymbol(integer channel, string s, variable n)",
            channels.insymbol,
            "Reads a character, and sets n to its position in s, or to 0 if it is not there.",
            'integer n; insymbol(0, "yn", n)',
        ),
        standard(
            "inarray(integer channel, array a)",
            channels.inarray,
            "Reads a number into each element of a, row by row.",
            "array a[1:1]; inarray(0, a)",
        ),
    ]


def _files(channels: Channels) -> list[Standard]:
    return [
        standard(
            "openfile(integer channel, string name)",
            channels.openfile,
            "Gives a channel from 2 to 15 a file. Its next use reads or writes from the start.",
            'openfile(3, "results.txt")',
        ),
        standard(
            "closefile(integer channel)",
            channels.closefile,
            "Finishes with a channel's file. Its next use reads or writes from the start.",
            "closefile(3)",
        ),
    ]


def standard_procedures(channels: Channels) -> list[Standard]:
    return [*_MATHEMATICAL, *_GENERAL, *_output(channels), *_input(channels), *_files(channels)]
