"""What is done to a symbol as a variable: its contents (3.2.3), its stack (5.1), its creation."""

import os
from collections.abc import Iterator
from pathlib import Path

from formalgol.errors import AlgolError
from formalgol.limits import CURRENT_LIMITS
from formalgol.runtime.core.conversion import mention
from formalgol.runtime.lists.building import check_length
from formalgol.values.formulae import Name, Value, Variable
from formalgol.values.lists import NIL, List, Symbol

#: About what one node of a formula takes, with the tuple of its operands.
_BYTES_PER_CELL = 160


def contents(value: Value) -> Value:
    """`<S>`."""
    return NIL if value is NIL else variable_within(value).value


def variable_within(value: Value) -> Symbol:
    """The variable whose contents `<S>` is."""
    if isinstance(value, Symbol) and value is not NIL:
        return value
    raise AlgolError(
        f"Contents brackets need an atomic symbol, not {mention(value)}.",
        hint="<S> is the contents of the symbol that S holds. For what S holds, write just S.",
    )


def variable_named(value: Value) -> Variable:
    """The variable that a symbolic expression stands for where a variable is expected."""
    if isinstance(value, Symbol) and value is not NIL:
        return value
    if isinstance(value, Name) and value.referent is not None:
        return value.referent
    raise AlgolError(
        f"This must name a variable, but its value is {mention(value)}.",
        hint="To change a list write: alter 1 st of S to X. An attribute: the color of S is X.",
    )


def stack_of(variable: Variable) -> Value:
    """What `↓V` acts on: V itself if it is a simple variable, and otherwise its value."""
    return variable if isinstance(variable, Symbol) else variable.get()


def push_down(symbol: Value, times: int) -> None:
    if isinstance(symbol, Symbol) and symbol is not NIL:
        symbol.below += [symbol.value] + [NIL] * (times - 1)
        symbol.value = NIL


def pop_up(symbol: Value, times: int) -> None:
    if isinstance(symbol, Symbol) and symbol is not NIL:
        symbol.value = symbol.below[-times] if times <= len(symbol.below) else NIL
        del symbol.below[-times:]


def create(count: int, serial_numbers: Iterator[int]) -> List:
    """`Create(N)`. No declared name can be spelt as these are."""
    if count < 0:
        raise AlgolError("Create needs a count that is not negative.")
    check_length(count)
    return List([Symbol(f"#{next(serial_numbers)}") for _ in range(count)])


def cells() -> int:
    """`Cells`: how many more nodes would fit in the memory that is free."""
    free = _free_bytes()
    return CURRENT_LIMITS.get().elements if free is None else free // _BYTES_PER_CELL


def _free_bytes() -> int | None:
    try:
        report = Path("/proc/meminfo").read_text(encoding="ascii").split()
        return int(report[report.index("MemAvailable:") + 1]) * 1024
    except (OSError, ValueError):
        pass
    try:
        return os.sysconf("SC_AVPHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    except (AttributeError, OSError, ValueError):
        return None
