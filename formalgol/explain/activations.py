"""Reads the Python frames of compiled code as activations of procedures and blocks.

Compiled code keeps no static links, since Python's closures do their work. They are found again
from the text: each line says by what name it calls, and with what actual parameters.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from types import FrameType

from formalgol.checker.entities import Array, Entity, Opaque, Procedure, Variable
from formalgol.compiler.layout import LAYOUT, Actual, Layout, Scope, Use
from formalgol.compiler.storage import is_lasting, python_name
from formalgol.runtime.core.sites import SOURCE_MAP
from formalgol.runtime.formulae.variables import FormVariable
from formalgol.syntax.tokens import NAME, STRING, Token
from formalgol.values.lists import Symbol

_LONGEST_SIGN = 2


@dataclass(eq=False)
class Activation:
    """One call of a procedure, or with no procedure the run of a cell."""

    frame: FrameType
    procedure: Procedure | None
    scope: Scope  # the block that it has reached
    link: Activation | None = None  # that of the text around its declaration
    caller: Activation | None = None  # that of the text in which its actual parameters stand
    actuals: Mapping[Entity, Actual] = field(default_factory=dict)

    def chain(self) -> Iterator[Activation]:
        activation: Activation | None = self
        while activation:
            yield activation
            activation = activation.link

    def enclosing(self, procedure: Procedure | None) -> Activation | None:
        return next((each for each in self.chain() if each.procedure is procedure), None)

    def variables(self) -> list[Entity]:
        """Its parameters, its value, and what its open blocks declare, from the outside in."""
        declared: list[Entity] = []
        scope: Scope | None = self.scope
        while scope and scope.procedure is self.procedure:
            declared[:0] = filter(_holds_data, scope.declared)
            scope = scope.outer
        if self.procedure and self.procedure.result:
            declared.insert(0, self.procedure.result)
        parameters = self.procedure.parameters if self.procedure else []
        return parameters + [each for each in declared if self.contents(each) is not None]

    def mentions(self) -> list[Entity]:
        """The variables that its text names, but that are kept elsewhere."""
        names = {name.partition(" ")[0] for name in self.frame.f_code.co_freevars}
        found = (each for each in _layout(self.frame).mentioned if python_name(each) in names)
        return sorted(filter(_holds_data, found), key=lambda each: each.serial)

    def contents(self, entity: Entity) -> object:
        """A value, an array, a procedure or a thunk; None if it has not been made yet."""
        if is_lasting(entity):
            found = _layout(self.frame).lasting_cell(entity).cell_contents
        else:
            found = self.frame.f_locals.get(python_name(entity))
        # A symbol parameter starts as its value, which may itself be a symbol.
        is_boxed = isinstance(entity, Variable) and entity.is_boxed
        is_made = is_lasting(entity) or self.frame.f_lineno != self.frame.f_code.co_firstlineno
        has_box = is_boxed and is_made and isinstance(found, FormVariable | Symbol)
        return found.value if has_box else found


def is_compiled(frame: FrameType) -> bool:
    """Whether a frame runs the user's text, and not a library's or Python's own."""
    source_map = frame.f_globals.get(SOURCE_MAP)
    return source_map is not None and not source_map.is_library


def procedure_of(frame: FrameType) -> Procedure | None:
    return _layout(frame).procedures.get(frame.f_code.co_name) if is_compiled(frame) else None


def beginning(frame: FrameType) -> Activation:
    """A call that has just begun, without its links."""
    caller, procedure = frame.f_back, procedure_of(frame)
    while caller and not is_compiled(caller):
        caller = caller.f_back
    use = _layout(caller).uses.get(caller.f_lineno) if caller else None
    return Activation(frame, procedure, Scope(), actuals=_actuals(procedure, use))


def activations(*stretches: Sequence[tuple[FrameType, int]]) -> list[Activation]:
    """Those of some frames with their lines, outermost first. Gaps may lie between stretches."""
    found: list[Activation] = []
    latest: dict[Procedure | None, Activation] = {}
    for stretch in stretches:
        context, use = None, None  # the activation whose text is running, and what it is calling
        for frame, line in stretch:
            layout, procedure = _layout(frame), procedure_of(frame)
            scope = layout.scopes.get(line, Scope())
            owner = procedure.owner if procedure else scope.procedure
            origin = _origin(context, use, is_call=procedure is not None)
            home = (origin and origin.enclosing(owner)) or latest.get(owner)
            if procedure or frame.f_code.co_name == "cell":
                link = home if procedure and not procedure.is_global else None
                home = Activation(frame, procedure, scope, link, context, _actuals(procedure, use))
                found.append(home)
                latest[procedure] = home
            elif home and frame.f_code.co_name.startswith("part "):
                home.scope = scope
            context, use = home, layout.uses.get(line)
    return found


def written(actual: Actual) -> str:
    """The text of an actual parameter, with the signs of the Report."""
    tokens = actual.node.tokens
    gaps = ["", *(" " * (one.stop < other.start) for one, other in pairwise(tokens))]
    return "".join(gap + _spelling(token) for gap, token in zip(gaps, tokens, strict=False))


def is_constant(actual: Actual) -> bool:
    return not actual.entity and all(token.kind != NAME for token in actual.node.tokens)


def _spelling(token: Token) -> str:
    if token.kind == STRING:
        return f'"{token.text}"'
    return token.kind if len(token.kind) <= _LONGEST_SIGN else token.text


def _origin(context: Activation | None, use: Use | None, *, is_call: bool) -> Activation | None:
    """The activation in whose text stands the procedure's name, or the expression, that is run."""
    if use is None or (use.actuals and not is_call):
        return context
    formal: Entity | None = use.entity
    while context and formal and (owner := context.enclosing(formal.owner)):
        if formal not in owner.actuals or (isinstance(formal, Variable) and not formal.by_name):
            break
        context, formal = owner.caller, owner.actuals[formal].entity
    return context


def _actuals(procedure: Procedure | None, use: Use | None) -> dict[Entity, Actual]:
    """There are none if a library or a formula has made the call."""
    if not procedure or not use or len(use.actuals) != len(procedure.parameters):
        return {}
    is_meant = isinstance(use.entity, Opaque) or use.entity is procedure
    return dict(zip(procedure.parameters, use.actuals, strict=True)) if is_meant else {}


def _holds_data(entity: Entity) -> bool:
    return isinstance(entity, Variable | Array | Opaque)


def _layout(frame: FrameType) -> Layout:
    layout: Layout = frame.f_globals[LAYOUT]
    return layout
