"""Looks ahead for the parser: which lines hold a definition, and which < may open a list."""

from dataclasses import dataclass, field, replace

from lisp.syntax.external.tokens import TERM_ENDS, TERM_STARTS, Token

_IN_HEADS = frozenset(["name", "constant", "number", "[", "]", ",", ";", "!", "|", "*", "mod"])


def marked(tokens: list[Token]) -> list[Token]:
    _mark_assignments(tokens)
    lines = [_with_arrow(line) for line in _lines(tokens)]
    tokens = []
    for line, following in zip(lines, [*lines[1:], []], strict=True):
        if _is_link(line, following):
            line = [replace(one, indent=line[0].indent) for one in line[1:2]] + line[2:]
        if _holds_arrow(line[1:]):
            line[0].defines = True
        tokens += line
    _mark_lists(tokens)
    return tokens


def _mark_assignments(tokens: list[Token]) -> None:
    """Within the brackets of a prog, ← assigns and does not define."""
    openers: list[int] = []
    arrows: list[int] = []
    for index, token in enumerate(tokens):
        if token.kind in ("[", "←"):
            (openers if token.kind == "[" else arrows).append(index)
        elif token.kind == "]" and openers and tokens[(start := openers.pop()) - 1].text == "prog":
            while arrows and arrows[-1] > start:
                tokens[arrows.pop()].kind = ":="


def _lines(tokens: list[Token]) -> list[list[Token]]:
    lines: list[list[Token]] = []
    for token in tokens:
        if token.indent is not None:
            lines.append([])
        lines[-1].append(token)
    return lines


def _with_arrow(line: list[Token]) -> list[Token]:
    """The line with ← for a <- that stands after something like a head, and before a space."""
    at = next((at for at, token in enumerate(line) if at and token.kind not in _IN_HEADS), 0)
    match line[at : at + 3]:
        case [Token(kind="<") as sign, Token(kind="-", spaced=False) as minus, *rest]:
            if at and line[0].kind in ("name", "|") and (not rest or rest[0].spaced):
                arrow = replace(sign, kind="←", text="<-", end=minus.end)
                return [*line[:at], arrow, *line[at + 2 :]]
    return line


def _is_link(line: list[Token], following: list[Token]) -> bool:
    """Whether the line starts with the "where" or "and" that leads to the next definition."""
    if line[0].text not in ("where", "and"):
        return False
    if len(line) == 1:
        return _holds_arrow(following)
    return line[1].kind == "name" and _holds_arrow(line[3:])


def _holds_arrow(tokens: list[Token]) -> bool:
    return any(token.kind == "←" for token in tokens)


@dataclass
class _Level:
    """What has been met so far, going backwards, within one pair of brackets."""

    closers: int = 0  # each > that no < has claimed
    doubtful: list[Token] = field(default_factory=list)  # each < that may open a list or compare

    def claim(self) -> None:
        self.closers -= 1
        while not self.closers and self.doubtful:
            self.doubtful.pop().may_open = False


def _mark_lists(tokens: list[Token]) -> None:
    """Tell list brackets from comparisons, as far as the neighbouring tokens can."""
    levels = [_Level()]
    for index in reversed(range(len(tokens) - 1)):
        token, before, level = tokens[index], tokens[index - 1], levels[-1]
        if token.kind in ("]", "}"):
            levels.append(_Level())
        elif token.kind in ("[", "{") and len(levels) > 1:
            levels.pop()
        elif token.kind == ">" and not _starts_right_operand(token, tokens[index + 1 : index + 3]):
            token.closes = True
            level.closers += 1
        elif token.kind == "<" and level.closers:
            token.may_open = True
            if before.kind not in TERM_ENDS or (token.spaced and not tokens[index + 1].spaced):
                level.claim()
            else:
                level.doubtful.append(token)
        # A list does not run on from one definition into the next.
        if token.defines:
            levels = [_Level()]


def _starts_right_operand(sign: Token, following: list[Token]) -> bool:
    first = following[0]
    if first.indent is not None:
        return False
    if first.kind in ("-", "|", "<"):  # as in <x > -1>, but not in length <x> - 1
        return sign.spaced and not following[1].spaced
    return first.kind in TERM_STARTS
