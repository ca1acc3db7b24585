"""What the checker hands to the compiler."""

from collections.abc import Callable
from dataclasses import dataclass, field

from formalgol.checker.entities import Definition, Entity, Region
from formalgol.errors import AlgolError, Place
from formalgol.syntax import tree
from formalgol.values.types import Type


@dataclass
class Analysis:
    """Notes on the nodes of one cell."""

    types: dict[tree.Expression, Type] = field(default_factory=dict)
    #: What each name stands for, and each integer that is used as a label.
    entities: dict[tree.Expression, Entity] = field(default_factory=dict)
    #: Nodes that the parser could not tell apart from calls, and what they really are.
    readings: dict[tree.Expression, tree.Expression] = field(default_factory=dict)
    #: The actual parameters that are, or may be, designational expressions.
    destinations: set[tree.Expression] = field(default_factory=set)
    #: The expressions and loops that run code elsewhere, which may have any effect.
    calling: set[tree.Node] = field(default_factory=set)
    #: The variables and arrays to which each loop's own text assigns.
    writes: dict[tree.Statement, set[Entity]] = field(default_factory=dict)
    #: The loops that hold no other loop and no block.
    innermost: set[tree.Statement] = field(default_factory=set)
    #: What each block declares, other than labels.
    blocks: dict[tree.Block, list[Entity]] = field(default_factory=dict)
    regions: dict[tree.Node | tree.Cell, Region] = field(default_factory=dict)

    #: What the cell adds to the top level, or replaces there.
    declared: dict[str, Entity] = field(default_factory=dict)
    #: Definitions of earlier cells that must be compiled again, each with its misfit, if any.
    revised: dict[Definition, AlgolError | None] = field(default_factory=dict)
    warnings: list[tuple[str, Place]] = field(default_factory=list)
    #: The extractors of each production that stand without their dots on its right side.
    undotted: dict[tree.Expression, list[tree.Name]] = field(default_factory=dict)
    #: Takes the warnings that only the run can decide on.
    warn: Callable[[str, Place], object] = lambda message, place: None
