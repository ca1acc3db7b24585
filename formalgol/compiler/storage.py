"""The Python variables that stand for what a program declares.

Each is local to the function of the procedure that declares it. Those that outlive a call, the
global and the own ones, are closure cells that the top level keeps, and so are just as quick.
"""

from formalgol.checker import entities
from formalgol.runtime.core.arrays import INITIAL, no_access, unmade_array
from formalgol.runtime.formulae.variables import FormVariable
from formalgol.values.formulae import Name, Value
from formalgol.values.lists import Symbol
from formalgol.values.types import Type


def python_name(entity: entities.Entity, part: str = "") -> str:
    return f"{entity.name}#{entity.serial}{part}"


def is_lasting(entity: entities.Entity) -> bool:
    return entity.is_global or entity.is_own


def access_parts(rank: int) -> list[str]:
    """The variables among which `Array.access` is spread, for use with this many subscripts."""
    limits = (
        f" {limit} {n} of {rank}" for n in range(rank) for limit in ("least", "lower", "upper")
    )
    return [f" rows of {rank}", *limits]


def box_class(variable: entities.Variable) -> type[FormVariable | Symbol]:
    return FormVariable if variable.type is Type.FORM else Symbol


def first_value(variable: entities.Variable) -> Value:
    """What a variable that is not boxed holds until it is assigned to."""
    return Name(variable.name, None) if variable.type is Type.FORM else INITIAL[variable.type]


def first_contents(entity: entities.Entity) -> dict[str, object]:
    """Each variable of a lasting entity, with what it holds before any code has run."""
    contents: dict[str, object] = {"": None}
    if isinstance(entity, entities.Variable):
        contents[""] = box_class(entity)(entity.name) if entity.is_boxed else first_value(entity)
    elif isinstance(entity, entities.Array):
        rank = len(entity.lowers)
        contents[""] = unmade_array(entity.name, entity.type)
        contents.update(zip(access_parts(rank), no_access(rank), strict=True))
    return {python_name(entity, part): value for part, value in contents.items()}
