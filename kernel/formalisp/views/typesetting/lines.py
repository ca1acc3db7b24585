"""Breaks mathematics into lines, which neither TeX nor MathJax will do for a display."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

LINE_WIDTH = 38.0  # ems: what fits both a notebook and a printed page
# MathJax 2, which exported pages use, refuses a formula of more than 5 × 1024 characters.
_LONGEST_FORMULA = 4500
_MOST_LINES = 32  # of one formula, which cannot run on to the next page; tall ones count double
_LARGEST_BLOCK = 1200  # characters of TeX
_TALLEST_BLOCK = 3  # lines


class Atom(NamedTuple):
    """TeX that stays on one line, and about how many ems it takes.

    A line may break before it if it has a `penalty`; the lower that is, the better the place.
    If one does, `resumption` starts the next line.
    """

    tex: str
    width: float
    penalty: int | None = None
    resumption: str = ""


def width_of(atoms: Iterable[Atom]) -> float:
    return sum(atom.width for atom in atoms)


def tex_of(atoms: Iterable[Atom]) -> str:
    return "".join(atom.tex for atom in atoms)


def broken(atoms: Sequence[Atom], width: float = LINE_WIDTH) -> list[list[Atom]]:
    lines, start = [], 0
    while start < len(atoms):
        end = _end_of_line(atoms, start, width)
        lines.append([Atom(atoms[start].resumption, 0), *atoms[start:end]])
        start = end
    return lines


def _end_of_line(atoms: Sequence[Atom], start: int, width: float) -> int:
    """The loosest joint that leaves the line a third full, and the last of several such."""
    best, least, used = None, (True, 0), 0.0
    for index in range(start, len(atoms)):
        _, taken, penalty, _ = atoms[index]
        if penalty is not None and index > start:
            cost = (True, 0) if used < width / 3 else (False, penalty)
            if cost <= least:
                best, least = index, cost
        used += taken
        if used > width and best is not None:
            return best
    return len(atoms)


def indented(atoms: Sequence[Atom], lead: str = "", hang: str = r"\quad ") -> list[str]:
    """Lines of TeX, with `lead` before the first and `hang` before each of the others."""
    lines = broken(atoms)
    return [(hang if index else lead) + tex_of(line) for index, line in enumerate(lines)]


def block(atoms: Sequence[Atom]) -> Atom | None:
    """One atom, such as a numerator, that may hold a few lines. None if it would be too large."""
    lines = broken(atoms, LINE_WIDTH - 4)
    tex = _stacked([tex_of(line) for line in lines])
    width = max(map(width_of, lines), default=0)
    is_nested = tex.count(r"\begin") > 1
    if len(lines) > _TALLEST_BLOCK or len(tex) > _LARGEST_BLOCK or width > LINE_WIDTH or is_nested:
        return None
    # A narrow tower of fractions counts as wide, or a line of them would be too long a formula.
    return Atom(tex, max(width, len(tex) * LINE_WIDTH / _LARGEST_BLOCK / 2))


def display(lines: Sequence[str]) -> str:
    """The lines, flush left, as a `text/latex` output. Many lines make several formulae."""
    groups: list[list[str]] = [[]]
    for line in lines:
        if groups[-1] and not _fit_one_formula([*groups[-1], line]):
            groups.append([])
        groups[-1].append(line)
    # An empty display is the one way to end a line that both LaTeX and MathJax know.
    return "\n$${}$$\n".join(rf"$\displaystyle {_stacked(group)}$" for group in groups)


def _fit_one_formula(lines: Sequence[str]) -> bool:
    height = len(lines) + sum(map(_is_tall, lines))
    return height <= _MOST_LINES and len(_stacked(lines)) <= _LONGEST_FORMULA


def _is_tall(line: str) -> bool:
    return r"\frac" in line or r"\boxed" in line


def _stacked(lines: Sequence[str]) -> str:
    if len(lines) == 1:
        return lines[0]
    leading = "[1ex]" if any(map(_is_tall, lines)) else ""
    rows = f" \\\\{leading}\n".join(f"&{line}" for line in lines)
    return f"\\begin{{aligned}}{rows}\\end{{aligned}}"
