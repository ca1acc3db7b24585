"""Lambda lists, and the patterns that DEFMACRO and LET take apart."""

from dataclasses import dataclass, field
from typing import NamedTuple

from lisp.errors import Mistake
from lisp.values.data import LABEL, LAMBDA, NIL, Arity, Cons, Symbol, Value, intern, spine
from lisp.values.environment import is_function_expression, variable_name

# Starts the lambda list of a DEFMACRO: the one argument is a call, whose operands are the rest.
MACRO_MARK = intern("&MACRO")
_OPTIONAL, _REST, _BODY, AUX = map(intern, ["&OPTIONAL", "&REST", "&BODY", "&AUX"])
_SECTIONS = {_OPTIONAL: 1, _REST: 2, _BODY: 2, AUX: 3}
_IGNORE = intern("IGNORE")


class Defaulted(NamedTuple):
    """An &OPTIONAL or &AUX parameter."""

    target: Value
    default: Value = NIL
    supplied: Value = NIL


@dataclass
class Parameters:
    required: list[Value] = field(default_factory=list)
    optional: list[Defaulted] = field(default_factory=list)
    rest: Value | None = None
    auxiliary: list[Defaulted] = field(default_factory=list)

    @property
    def arity(self) -> Arity:
        least = len(self.required)
        return Arity(least, least + len(self.optional) if self.rest is None else None)

    @property
    def targets(self) -> list[Value]:
        defaulted = [parameter.target for parameter in self.optional + self.auxiliary]
        return self.required + defaulted + ([] if self.rest is None else [self.rest])


class FunctionExpression(NamedTuple):
    """The parts of (LAMBDA variables body…), within any number of (LABEL name …)."""

    labels: list[tuple[Symbol, Cons]]
    variables: Value
    body: list[Value]
    cells: list[Cons]


def parse_function(form: Cons) -> FunctionExpression:
    labels: dict[Cons, Symbol] = {}
    cells: list[Cons] = []
    while True:
        own_cells, end = spine(form)
        cells += own_cells
        parts = [cell.car for cell in own_cells[1:]]
        if form.car is LAMBDA and parts and end is NIL:
            named = [(name, function) for function, name in labels.items()]
            return FunctionExpression(named, parts[0], parts[1:], cells)
        inner = parts[1] if form.car is LABEL and len(parts) == 2 and end is NIL else NIL
        if not is_function_expression(inner) or inner in labels:
            shape = "(LAMBDA (variables) term)"
            shape = shape if form.car is LAMBDA else f"(LABEL name {shape})"
            raise Mistake("{0} does not have the shape {1}.", form, shape)
        labels[inner] = variable_name(parts[0])
        form = inner


def arity_of(form: Cons, *, may_skip: bool = True) -> Arity:
    """How many arguments a LAMBDA or LABEL expression takes. Its lambda list must be sound.

    In a dialect, NIL in place of a variable skips an argument.
    """
    variables = parse_function(form).variables
    if is_lexpr(variables):
        variable_name(variables)
        return Arity(0, None)
    if type(variables) is Cons and variables.car is MACRO_MARK:
        parse_parameters(variables.cdr)
        return Arity(1, 1)
    parameters = parse_parameters(variables)
    seen: set[Symbol] = set()
    targets = [target for target in parameters.targets if target is not NIL or not may_skip]
    for name in map(variable_name, targets):
        if name in seen and name is not _IGNORE:
            raise Mistake("{0:name} appears twice in the list of variables.", name)
        seen.add(name)
    return parameters.arity


def is_lexpr(variables: Value) -> bool:
    """Whether one variable stands for the list of them, to be bound to the number of arguments."""
    return type(variables) is not Cons and variables is not NIL


def parse_parameters(variables: Value) -> Parameters:
    cells, end = spine(variables)
    parameters = Parameters()
    section = 0
    for item in [cell.car for cell in cells] + ([] if end is NIL else [_REST, end]):
        if isinstance(item, Symbol) and item in _SECTIONS:
            if _SECTIONS[item] <= section or (section == 2 and parameters.rest is None):
                raise _disorder(variables)
            section = _SECTIONS[item]
        elif section == 0:
            parameters.required.append(item)
        elif section != 2:
            (parameters.optional if section == 1 else parameters.auxiliary).append(_defaulted(item))
        elif parameters.rest is None:
            parameters.rest = item
        else:
            raise _disorder(variables)
    if section == 2 and parameters.rest is None:
        raise _disorder(variables)
    return parameters


def _defaulted(item: Value) -> Defaulted:
    if type(item) is not Cons:
        return Defaulted(item)
    cells, end = spine(item)
    if end is not NIL or len(cells) > 3:
        raise Mistake("{0} should be a variable, or a list of a variable and its default.", item)
    return Defaulted(*[cell.car for cell in cells])


def _disorder(variables: Value) -> Mistake:
    return Mistake(
        "The list of variables {0} is out of order.",
        variables,
        hint="After the required ones may come &OPTIONAL, then &REST and one variable, then &AUX.",
    )
