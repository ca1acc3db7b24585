"""What a picture of the frames needs to know of compiled code. A run never looks at it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from types import CellType
from typing import NamedTuple

from formalgol.checker.entities import Entity, Procedure
from formalgol.syntax import tree

#: The global variable in which compiled code keeps its `Layout`.
LAYOUT = "#layout"


class Scope(NamedTuple):
    """A block or a procedure's body, with the procedure that it is part of."""

    declared: Sequence[Entity] = ()
    procedure: Procedure | None = None
    outer: Scope | None = None


class Actual(NamedTuple):
    node: tree.Expression
    entity: Entity | None  # if it is just a name


class Use(NamedTuple):
    """A call, or the name of a parameter whose actual parameter is then evaluated."""

    entity: Entity
    actuals: Sequence[Actual]


@dataclass
class Layout:
    #: These two go by the line, as the sites do.
    scopes: dict[int, Scope] = field(default_factory=dict)
    uses: dict[int, Use] = field(default_factory=dict)
    #: By the name of the Python function.
    procedures: dict[str, Procedure] = field(default_factory=dict)
    mentioned: set[Entity] = field(default_factory=set)
    #: Finds a global or an own variable.
    lasting_cell: Callable[[Entity], CellType] = field(init=False)
