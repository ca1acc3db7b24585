"""What an identifier can stand for, with what the checker learns about each use of it."""

from __future__ import annotations

import itertools
from dataclasses import dataclass, field
from functools import cached_property

from formalgol.errors import Place
from formalgol.runtime.standard import environment
from formalgol.syntax import tree
from formalgol.values.types import Formal, Kind, Shape, Signature, Type, with_article

_next_serial = itertools.count().__next__


@dataclass(eq=False)
class Entity:
    """Something declared. Entities compare by identity."""

    name: str
    place: Place | None
    #: The procedure in whose heading or body it is declared.
    owner: Procedure | None = field(default=None, kw_only=True, repr=False)
    #: Declared at a cell's top level, and so visible to later cells.
    is_global: bool = field(default=False, kw_only=True)
    is_own: bool = field(default=False, kw_only=True)
    serial: int = field(default_factory=_next_serial, kw_only=True)

    @property
    def shape(self) -> Shape:
        """What it is as an actual parameter."""
        raise NotImplementedError

    @property
    def noun(self) -> str:
        return str(self.shape)


@dataclass(eq=False)
class Variable(Entity):
    """A simple variable, a formal parameter for an expression, or a function's value."""

    type: Type
    by_name: bool = False
    is_result: bool = False
    #: Something may assign to it.
    assigned: bool = False
    #: Code outside its owner's own statements may assign to it, so any call may change it.
    shared: bool = False
    #: The variables that are passed by name for this parameter.
    actuals: list[Variable] = field(default_factory=list, repr=False)

    @property
    def shape(self) -> Shape:
        return Shape(Kind.SIMPLE, self.type)

    @property
    def noun(self) -> str:
        is_constant = self.type in (Type.LABEL, Type.STRING)
        return with_article(self.type if is_constant else f"{self.type} variable")

    @property
    def is_boxed(self) -> bool:
        """Whether it is an object at run time, with a name and a description list."""
        return self.type in (Type.FORM, Type.SYMBOL) and not (self.by_name or self.is_result)


@dataclass(eq=False)
class Array(Entity):
    type: Type
    #: The lower bounds, each None unless it is a constant. A formal parameter has none.
    lowers: list[int | None] = field(default_factory=list)
    #: The numbers of subscripts with which it is used.
    ranks: set[int] = field(default_factory=set)

    @property
    def shape(self) -> Shape:
        return Shape(Kind.ARRAY, self.type)


@dataclass(eq=False)
class Definition(Entity):
    """A procedure or a switch. A global one is checked again if a name that it mentions changes."""

    mentions: set[str] = field(default_factory=set, kw_only=True)
    #: The own variables and arrays within it, which outlive that.
    owned: dict[tree.Name, Entity] = field(default_factory=dict, kw_only=True, repr=False)


@dataclass(eq=False)
class Procedure(Definition):
    declaration: tree.ProcedureDeclaration = field(repr=False)
    parameters: list[Entity] = field(default_factory=list)
    #: The variable to which the body gives the procedure's value.
    result: Variable | None = None
    #: It stands in an expression somewhere.
    is_evaluated: bool = False

    @property
    def shape(self) -> Shape:
        return Shape(Kind.PROCEDURE, self.result.type if self.result else None)

    @property
    def signature(self) -> Signature:
        """The heading. Which parameters are assigned to is known only once the cell is checked."""
        formals = [
            Formal(entity.name, entity.shape, written.by_value, _is_assigned_by_name(entity))
            for entity, written in zip(self.parameters, self.declaration.parameters, strict=True)
        ]
        return Signature(self.name, self.shape.type, tuple(formals))


def _is_assigned_by_name(parameter: Entity) -> bool:
    return isinstance(parameter, Variable) and parameter.by_name and parameter.assigned


@dataclass(eq=False)
class Standard(Entity):
    """A procedure of the environment."""

    definition: environment.Standard

    @property
    def shape(self) -> Shape:
        return Shape(Kind.PROCEDURE, self.signature.type)

    @property
    def signature(self) -> Signature:
        return self.definition.signature


@dataclass(eq=False)
class Switch(Definition):
    declaration: tree.SwitchDeclaration = field(repr=False)
    #: The labels, if every entry of the list is just a label.
    labels: list[Label] | None = None

    @cached_property
    def numbers(self) -> list[int | None]:
        """The number of the label for each subscript, from 1."""
        return [None, *(label.number for label in self.labels or ())]

    @property
    def shape(self) -> Shape:
        return Shape(Kind.SWITCH, None)


@dataclass(eq=False)
class Opaque(Entity):
    """A formal procedure or switch, or an unspecified parameter: only the run can look into it."""

    specification: Shape

    @property
    def shape(self) -> Shape:
        return self.specification


@dataclass(eq=False)
class Label(Entity):
    region: Region
    #: Its position among the labels of its region.
    number: int
    is_used: bool = False
    #: If statements after it jump back to it, the number of the last label before any of them.
    reach: int | None = None

    @property
    def shape(self) -> Shape:
        return Shape(Kind.SIMPLE, Type.LABEL)


@dataclass(eq=False)
class Region:
    """Statements among which control may jump: a block, a procedure's body or a loop's body."""

    owner: Procedure | None = field(repr=False)
    is_loop_body: bool = False
    labels: list[Label] = field(default_factory=list, repr=False)
    #: The numbers of the labels on or within each statement that has any.
    holders: dict[tree.Node, range] = field(default_factory=dict, repr=False)
    serial: int = field(default_factory=_next_serial)

    @cached_property
    def used(self) -> list[int]:
        """The numbers of the labels that are used. Ask only once the cell is checked."""
        return [label.number for label in self.labels if label.is_used]
