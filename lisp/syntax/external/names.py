"""What the reader asks about names, where the book relies on its typefaces."""

from typing import Protocol, TypeAlias

from lisp.values.data import Cons, Symbol, Value, intern, spine

_FIRST = "MAPCAR MAPLIST MAPC MAP MAPCAN MAPCON APPLY FUNCALL ANDLIS ORLIS"
FUNCTION_FIRST = frozenset(map(intern, _FIRST.split()))
_DEFUN = intern("DEFUN")
_Use: TypeAlias = tuple[Value, int]  # a function, and the position of an argument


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
        self._ends: dict[
            _Use, set[_Use]
        ] = {}  # where each search ended, for the next to go on from

    def start_text(self, *, is_unchanged: bool) -> None:
        """Keep what was found for the last text, if it has run and no definition has changed."""
        has_run = all(
            _body(self.present.definition(name)) is _body(form)
            for name, form in self.definitions.items()
        )
        if not (is_unchanged and has_run):
            self._ends.clear()
        self.variables, self.definitions = set(), {}

    def note(self, form: Value) -> None:
        """Take note of what the translation of a definition defines."""
        match [cell.car for cell in spine(form)[0]]:
            case [Symbol(name="SETQ"), Symbol() as name, _]:
                self.variables.add(name)
            case [Symbol(name="DEFPROP"), Symbol() as name, function, _]:
                self._define(name, function)
            case [Symbol(name="DEFUN"), Symbol() as name, *_]:
                self._define(name, form)

    def _define(self, name: Symbol, definition: Value) -> None:
        if self.definition(name) is not None:
            self._ends.clear()
        self.definitions[name] = definition

    def takes_function(self, function: Value, position: int) -> bool:
        """Whether a function applies its argument at a position, or hands it to one that does."""
        pending = [(function, position)]
        seen, ends = set(pending), set()
        while pending:
            use = pending.pop()
            onward = self._ends[use] if use in self._ends else self._onward(use)
            if use in onward:
                ends.add(use)
            pending += onward - seen
            seen |= onward
        if (function, position) not in ends:
            self._ends[function, position] = ends
        return any(at < 0 or (at == 0 and name in FUNCTION_FIRST) for name, at in ends)

    def _onward(self, use: _Use) -> set[_Use]:
        """Where an argument goes next. It stays put where it is applied, or nothing is defined."""
        function, position = use
        definition = self.definition(function) if isinstance(function, Symbol) else function
        parameter = _parameter(definition, position) if position >= 0 else None
        if definition is None or parameter is None:
            return {use}
        return _uses(parameter, definition) - {use}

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


def _body(definition: Value | None) -> Value | None:
    """The last cell, which a definition shares with the form that made it."""
    return spine(definition)[0][-1] if isinstance(definition, Cons) else None


def _parameter(definition: Value | None, position: int) -> Value | None:
    """A parameter of a DEFUN or LAMBDA form."""
    parts = [] if definition is None else [cell.car for cell in spine(definition)[0]]
    index = 2 if parts[:1] == [_DEFUN] else 1
    parameters = spine(parts[index])[0] if index < len(parts) else []
    return parameters[position].car if position < len(parameters) else None


def _uses(parameter: Value, definition: Value) -> set[_Use]:
    """Each function that is given the parameter, with the position; -1 where it is applied."""
    uses: set[_Use] = set()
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
