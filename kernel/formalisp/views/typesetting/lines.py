"""Breaks mathematics into lines, which neither TeX nor MathJax will do for a display."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

LINE_WIDTH = 38.0  # ems: what fits both a notebook and a printed page
# MathJax 2, which exported pages use, refuses a formula of more than 5 × 1024 characters.
_LONGEST_FORMULA = 4500


class Atom(NamedTuple):
    """TeX that stays on one line, and about how many ems it takes.

    A line may break before it if it has a `penalty`; the lower that is, the better the place.
    """

    tex: str
    width: float
    penalty: int | None = None


def width_of(atoms: Iterable[Atom]) -> float:
    return sum(atom.width for atom in atoms)


def tex_of(atoms: Iterable[Atom]) -> str:
    return "".join(atom.tex for atom in atoms)


def broken(atoms: Sequence[Atom], width: float = LINE_WIDTH) -> list[Sequence[Atom]]:
    lines, start = [], 0
    while start < len(atoms):
        end = _end_of_line(atoms, start, width)
        lines.append(atoms[start:end])
        start = end
    return lines


def _end_of_line(atoms: Sequence[Atom], start: int, width: float) -> int:
    """The loosest joint that leaves the line a third full, and the last of several such."""
    best, least, used = None, (True, 0), 0.0
    for index in range(start, len(atoms)):
        _, taken, penalty = atoms[index]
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


def block(atoms: Sequence[Atom], width: float) -> Atom:
    """One atom, such as a numerator, that holds as many lines as it needs."""
    lines = broken(atoms, width)
    if len(lines) == 1:
        return Atom(tex_of(atoms), width_of(atoms))
    return Atom(_stacked([tex_of(line) for line in lines]), max(map(width_of, lines)))


def display(lines: Sequence[str]) -> str:
    """The lines, flush left, as a `text/latex` output. Many lines make several formulae."""
    groups: list[list[str]] = [[]]
    length = 0
    for line in lines:
        if groups[-1] and length + len(line) > _LONGEST_FORMULA:
            groups.append([])
            length = 0
        groups[-1].append(line)
        length += len(line) + 10
    if len(groups) == 1:
        return rf"$\displaystyle {lines[0] if len(lines) == 1 else _stacked(lines)}$"
    return "\n".join(f"$${_stacked(group)}$$" for group in groups)


def _stacked(lines: Sequence[str]) -> str:
    rows = " \\\\\n".join(f"&{line}" for line in lines)
    return f"\\begin{{aligned}}{rows}\\end{{aligned}}"
