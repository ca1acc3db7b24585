"""What `%use` brings: libraries written in the language itself, and the table of them."""

from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from formalgol.checker.entities import Entity
from formalgol.syntax.spelling import Habit


class Library(NamedTuple):
    summary: str
    #: Run in order, in an outermost block of their own.
    files: tuple[str, ...]
    #: The procedures that a program sees, with spaces between. All other names stay inside.
    exports: str
    #: How many of the last files may wait until a program names a procedure of theirs.
    deferred: int = 0
    #: Those that take any number of parameters, which they receive as one list.
    gathering: str = ""
    #: Those that mean something else in another case of letters.
    exact: str = ""
    habits: tuple[Habit, ...] = ()

    def sources(self) -> list[tuple[str, str]]:
        """The name and the text of each file."""
        folder = Path(__file__).parent
        return [(file, (folder / file).read_text(encoding="utf-8")) for file in self.files]


class Exports(Mapping[str, Entity]):
    """The procedures of a library in use, by their names in lower case unless `exact`.

    `run` takes the name and the text of a file, and gives all that the library has declared so far.
    """

    def __init__(self, library: Library, run: Callable[[str, str], Mapping[str, Entity]]) -> None:
        exact, names = library.exact.split(), library.exports.split()
        self._spellings = {name if name in exact else name.lower(): name for name in names}
        self._run, self._waiting = run, library.sources()
        self._declared: Mapping[str, Entity] = {}
        while len(self._waiting) > library.deferred:
            self._run_next()

    def _run_next(self) -> None:
        # A file that is interrupted stays in waiting, and counts as having declared nothing.
        self._declared = dict(self._run(*self._waiting[0]))
        del self._waiting[0]

    def __getitem__(self, name: str) -> Entity:
        spelling = self._spellings[name]
        while spelling not in self._declared and self._waiting:
            self._run_next()
        return self._declared[spelling]

    def __iter__(self) -> Iterator[str]:
        return iter(self._spellings)

    def __len__(self) -> int:
        return len(self._spellings)


_ALGEBRA = "sums", "reading", "factoring", "simplifying", "equations", "series", "integrals"
_MC = """READ RESYM PRSYM SPACE TAB NLCR CARRIAGE NEWPAGE LINENUMBER ABSFIXT FIXT FLOT PRINT print
    PRINTTEXT PUSYM PUSPACE PUNLCR RUNOUT STOPCODE ABSFIXP FIXP FLOP PUNCH PUTEXT HAND XEEN STOP
    SUM INPROD EVEN REMAINDER RANDOM SETRANDOM TIMEOFDAY EXIT"""

LIBRARIES = {
    "algebra": Library(
        "Simplifying, factoring, series, equations and integrals.",
        tuple(f"algebra/{topic}.alg" for topic in _ALGEBRA),
        "Simplify Expand Together Factor Degree Coefficient Solve Taylor Integrate",
        deferred=5,
    ),
    "mc": Library(
        "The procedures of the Mathematical Centre's X8: FIXT, FLOT, READ, SUM and the rest.",
        ("mc.alg",),
        _MC,
        gathering="print FLOT",
        exact="PRINT STOP",
    ),
    "x1": Library(
        "Those of mc, with numbers laid out as on the earlier X1.",
        ("mc.alg", "x1.alg"),
        _MC,
        gathering="print FLOT",
        exact="PRINT STOP",
    ),
    "nase": Library(
        "The procedures of NASE A60: vprint, write, pi, rand, and strings counted from 0.",
        ("nase.alg",),
        "vprint write print outinteger outreal outsymbol insymbol pi rand",
        gathering="vprint",
        habits=("escapes",),
    ),
    "racket": Library(
        "The output procedures of Racket's ALGOL 60.",
        ("racket.alg",),
        "prints printsln printn printnln",
        habits=("equivalence",),
    ),
}


def offer(name: str) -> str | None:
    """What to say of an undeclared name, if a library has it."""
    for title, library in LIBRARIES.items():
        for exported in library.exports.split():
            if exported.lower() == name.lower():
                return f"The library {title} has {exported}: take it up with %use {title}."
    return None
