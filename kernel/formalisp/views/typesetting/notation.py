"""The notation of mathematics, for both languages: sums, products, fractions, powers and calls."""

import re
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from formalgol.syntax.operators import INFIX, PREFIX, Level
from formalisp.views.lettering import ELLIPSIS, shortened
from formalisp.views.typesetting import spelling
from formalisp.views.typesetting.lines import Atom, block

LONGEST_NAME = 60
LONGEST_NUMERAL = 1000
_DIGITS_TOGETHER = 25
_MOST_STOREYS = 8
_BRACKET_PENALTY = len(Level)
_SIZES = ("", r"\bigg", r"\Bigg")
_NUMERAL = re.compile(r"(-?)([0-9.]+…?)(?:[eE]\+?(-?)0*([0-9]+))?")
_FUNCTIONS = ("sin", "cos", "tan", "arctan", "ln", "log", "exp")

#: What stands at one end of a factor.
Edge = Literal["number", "letter", "bracket", "function", "other"]
# Only these may stand side by side for a product. Any others need a sign: 2 3 would read as 23,
# 6 ½ as a mixed number, and f (x + 1) as a call.
_SIDE_BY_SIDE: dict[tuple[Edge, Edge], str] = {
    ("number", "letter"): "",
    ("number", "bracket"): "",
    ("number", "function"): r"\,",
    ("letter", "letter"): r"\,",
    ("letter", "function"): r"\,",
    ("bracket", "letter"): r"\,",
    ("bracket", "bracket"): "",
    ("bracket", "function"): r"\,",
}


class Math(NamedTuple):
    """A typeset formula. `storeys` counts the fractions that stand one above another in it."""

    atoms: Sequence[Atom]
    level: Level = Level.PRIMARY
    opens: Edge = "other"
    closes: Edge = "other"
    storeys: int = 0
    kind: Literal["fraction", "signed", "other"] = "other"


def symbol(tex: str, width: float = 0.8) -> Math:
    return Math([Atom(tex, width)])


OMITTED = symbol(r"\cdots ", 1.2)
BREAK = Math([Atom("", 0, Level.PRODUCTION)])


def name(text: str) -> Math:
    text = shortened(text, LONGEST_NAME)
    if spelling.is_letter(text):
        width = 0.8 + 0.4 * sum(map(str.isdigit, text))
        return Math([Atom(spelling.variable(text), width)], opens="letter", closes="letter")
    return symbol(spelling.variable(text), 0.6 * len(text))


def keyword(word: str) -> Math:
    return symbol(spelling.bold(word), 0.6 * len(word))


def words(text: str) -> Math:
    """Text that may break after any space."""
    pieces = re.findall(r"[^ ]{1,60} *| +", text)
    return Math([Atom(spelling.prose(piece), 0.5 * len(piece), 0) for piece in pieces])


def number(numeral: str) -> Math:
    if not (parts := _NUMERAL.fullmatch(shortened(numeral, LONGEST_NUMERAL))):
        return words(numeral)
    minus, digits, exponent_sign, exponent = parts.groups()
    runs = [digits[n : n + _DIGITS_TOGETHER] for n in range(0, len(digits), _DIGITS_TOGETHER)]
    atoms = [
        Atom(run.replace(ELLIPSIS, r"\ldots "), 0.5 * len(run), _BRACKET_PENALTY if index else None)
        for index, run in enumerate(runs)
    ]
    magnitude = Math(atoms, opens="number", closes="number")
    if exponent:
        scale = Atom(rf"{{\times}}10^{{{exponent_sign}{exponent}}}", 3)
        magnitude = Math([*atoms, scale], Level.POWER, opens="number")
    return prefixed("-", magnitude) if minus else magnitude


def row(*parts: Math | str, level: Level = Level.PRIMARY) -> Math:
    """The parts one after another. A string is TeX for a mark of about one letter's width."""
    maths = [symbol(part, 0.5) if isinstance(part, str) else part for part in parts]
    atoms = [atom for part in maths for atom in part.atoms]
    storeys = max(part.storeys for part in maths)
    return Math(atoms, level, maths[0].opens, maths[-1].closes, storeys)


def joint(tex: str, level: Level, width: float = 1.3) -> Math:
    """An operator, before which a line may break. Its braces keep its spacing if one does."""
    return Math([Atom(f"{{}}{tex} ", width, level)])


def infix(sign: str) -> Math:
    return joint(spelling.SIGNS.get(sign, sign), INFIX[sign])


def chained(
    first: Math, others: Iterable[tuple[str, Math]], level: Level, *, every_sign: bool = False
) -> Math:
    """Operands with the operators of one level between them."""
    parts = [first]
    for sign, operand in others:
        every_sign |= sign == "÷"  # or a ÷ b × c would read as a ÷ (b c)
        is_plain = every_sign or sign != "×"
        parts += infix(sign) if is_plain else _times(parts[-1], operand), operand
    return row(*parts, level=level)


def _times(left: Math, right: Math) -> Math:
    gap = _SIDE_BY_SIDE.get((left.closes, right.opens))
    if gap is None or left.atoms == right.atoms:
        return infix("×")
    return Math([Atom(gap, 0.1, Level.PRODUCT, resumption=r"{}\times{}")])


def prefixed(sign: str, operand: Math) -> Math:
    signed = row(f"{{{spelling.SIGNS.get(sign, sign)}}}", operand, level=PREFIX[sign])
    return signed._replace(kind="signed")


def bracketed(inner: Math, opening: str = "(", closing: str = ")") -> Math:
    r"""Brackets of a fixed size: a line cannot break between \left and \right."""
    if size := _SIZES[min(inner.storeys, len(_SIZES) - 1)]:
        opening, closing = f"{size}l{opening}", f"{size}r{closing}"
    atoms = [
        atom if atom.penalty is None else atom._replace(penalty=atom.penalty + _BRACKET_PENALTY)
        for atom in inner.atoms
    ]
    atoms = [Atom(opening, 0.4), *atoms, Atom(closing, 0.4)]
    return Math(atoms, Level.PRIMARY, "bracket", "bracket", inner.storeys)


def listed(items: Sequence[Math], opening: str = "(", closing: str = ")") -> Math:
    parts: list[Math | str] = []
    for item in items:
        parts += r",\,", BREAK, item
    return bracketed(row(*parts[2:]) if parts else symbol(r"\,"), opening, closing)


def applied(function: Math, arguments: Sequence[Math]) -> Math:
    return row(function, listed(arguments))._replace(closes="letter")


def standard_function(word: str, argument: Math) -> Math:
    if word == "abs":
        return bracketed(argument, r"\lvert ", r"\rvert ")._replace(
            opens="function", closes="letter"
        )
    if word == "sqrt" and (inside := block(argument.atoms)):
        root = Atom(rf"\sqrt{{{inside.tex}}}", inside.width + 1)
        return Math([root], Level.POWER, "function", "letter", argument.storeys)
    tex = f"\\{word}" if word in _FUNCTIONS else rf"\mathrm{{{word}}}"
    return applied(symbol(f"{{{tex}}}", 0.5 * len(word)), [argument])._replace(opens="function")


def fraction(numerator: Math, denominator: Math) -> Math:
    """Its bar groups it, so it needs brackets only as the base of a power.

    One that is too large for a bar is written with a stroke, so that it can run over many lines.
    """
    above, below = _storey(numerator), _storey(denominator)
    storeys = 1 + max(numerator.storeys, denominator.storeys)
    if above is None or below is None or storeys > _MOST_STOREYS:
        return _in_line(numerator, r"\big/", denominator, Level.PRODUCT)
    atom = Atom(rf"\frac{{{above.tex}}}{{{below.tex}}}", max(above.width, below.width) + 0.3)
    return Math([atom], Level.POWER, storeys=storeys, kind="fraction")


def _storey(part: Math) -> Atom | None:
    atom = block(part.atoms)
    if atom is None or not part.storeys:
        return atom
    # The inner fraction keeps its size, and the outer bar is plainly the longer.
    return Atom(rf"\;\displaystyle {atom.tex}\;", atom.width + 0.6)


def power(base: Math, exponent: Math) -> Math:
    if not (raised := block(exponent.atoms)):
        return _in_line(base, r"\uparrow", exponent, Level.POWER)
    base = grouped(base, Level.PRIMARY)
    *others, last = base.atoms
    # A prime is a superscript already.
    tex = f"{{{last.tex}}}" if last.tex.endswith("'") else last.tex
    last = last._replace(tex=f"{tex}^{{{raised.tex}}}", width=last.width + 0.7 * raised.width)
    closes: Edge = "letter" if base.closes == "number" else base.closes
    return Math([*others, last], Level.POWER, base.opens, closes, base.storeys)


def _in_line(left: Math, sign: str, right: Math, level: Level) -> Math:
    parts = grouped(left, Level.PRIMARY), joint(sign, level), grouped(right, Level.PRIMARY)
    return row(*parts, level=level)._replace(opens="other", closes="other")


def grouped(math: Math, loosest: int) -> Math:
    return math if math.level >= loosest else bracketed(math)


def highlighted(part: Math) -> Math:
    """In a frame, or between two pointers if it is too large for one."""
    if inside := block(part.atoms):
        return part._replace(atoms=[Atom(rf"\boxed{{{inside.tex}}}", inside.width + 0.7)])
    marked = row(r"{\blacktriangleright}", part, r"{\blacktriangleleft}")
    return part._replace(atoms=marked.atoms)
