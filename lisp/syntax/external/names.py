"""What the reader asks about names, where the book relies on its typefaces."""

from typing import Protocol

from lisp.values.data import Cons, Symbol, Value, intern, spine

_FIRST = "MAPCAR MAPLIST MAPC MAP MAPCAN MAPCON APPLY FUNCALL ANDLIS ORLIS"
FUNCTION_FIRST = frozenset(map(intern, _FIRST.split()))
_DEFUN = intern("DEFUN")


class Names(Protocol):
    """The names that an interpreter knows."""

    def has_value(self, name: Symbol, /) -> bool: ...

    def definition(self, name: Symbol, /) -> Value | None: ...


class Foreseen:
    """The names that will be known once the terms read so far have run."""

    def __init__(self, present: Names) -> None:
        self.present = present
        self.variables: set[Symbol] = set()
        self.definitions: dict[Symbol, Value] = {}

    def note(self, form: Value) -> None:
        """Take note of what the translation of a definition defines."""
        match [cell.car for cell in spine(form)[0]]:
            case [Symbol(name="SETQ"), Symbol() as name, _]:
                self.variables.add(name)
            case [Symbol(name="DEFPROP"), Symbol() as name, function, _]:
                self.definitions[name] = function
            case [Symbol(name="DEFUN"), Symbol() as name, *_]:
                self.definitions[name] = form

    def has_value(self, name: Symbol, /) -> bool:
        return name in self.variables or self.present.has_value(name)

    def definition(self, name: Symbol, /) -> Value | None:
        return self.definitions.get(name) or self.present.definition(name)


class NoNames:
    """The names known before anything has run."""

    def has_value(self, name: Symbol, /) -> bool:
        return False

    def definition(self, name: Symbol, /) -> Value | None:
        return None


def takes_function(function: Value, position: int, names: Names) -> bool:
    """Whether a function applies its argument at a position, or hands it to one that does."""
    pending = [(function, position)]
    seen = set(pending)
    while pending:
        function, position = pending.pop()
        definition = names.definition(function) if isinstance(function, Symbol) else function
        parameter = _parameter(definition, position)
        if definition is None or parameter is None:
            if function in FUNCTION_FIRST and position == 0:
                return True
            continue
        for use in _uses(parameter, definition) - seen:
            if use[1] < 0:
                return True
            seen.add(use)
            pending.append(use)
    return False


def _parameter(definition: Value | None, position: int) -> Value | None:
    """A parameter of a DEFUN or LAMBDA form."""
    parts = [] if definition is None else [cell.car for cell in spine(definition)[0]]
    index = 2 if parts[:1] == [_DEFUN] else 1
    parameters = spine(parts[index])[0] if index < len(parts) else []
    return parameters[position].car if position < len(parameters) else None


def _uses(parameter: Value, definition: Value) -> set[tuple[Value, int]]:
    """Each function that is given the parameter, with the position; -1 where it is applied."""
    uses: set[tuple[Value, int]] = set()
    pending = [cell.car for cell in spine(definition)[0][-1:]]
    seen = set()
    while pending:
        form = pending.pop()
        if not isinstance(form, Cons) or form in seen:
            continue
        seen.add(form)
        parts = [cell.car for cell in spine(form)[0]]
        uses.update((form.car, index) for index, part in enumerate(parts, -1) if part is parameter)
        pending += _subterms(parts)
    return uses


def _subterms(parts: list[Value]) -> list[Value]:
    match parts:
        case [Symbol(name="QUOTE"), *_]:
            return []
        case [Symbol(name="LAMBDA"), _, *body]:
            return body
        case [Symbol(name="COND"), *clauses]:
            return [cell.car for clause in clauses for cell in spine(clause)[0]]
    return parts
