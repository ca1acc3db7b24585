"""Keeps compiled units, and drops each when something that it relies on changes.

A unit relies on all that it calls, however remotely, so one definition may drop a whole program.
To keep the cost of that in proportion, each definition earns a little credit, and dropping code
spends it. A function that is dropped with no credit left becomes *wary*: it is compiled to look up
the functions that it calls, as open code, and their definitions do not drop it again.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple, TypeAlias

from lisp.compiler import kinds, support
from lisp.compiler.emit import Emitter, module
from lisp.compiler.expander import Expander, TooDeep, failure
from lisp.compiler.functions import term_procedure, unit_procedure
from lisp.compiler.linkage import Entry, Linkage, UnitNames
from lisp.compiler.tree import Callee, Plain, Procedure, Scope, Specialised, Variable
from lisp.compiler.visibility import EVERYTHING, Visibility
from lisp.errors import Mistake
from lisp.stack import more_room
from lisp.values.data import Arity, Cons, Function, Symbol, Value, intern
from lisp.values.environment import is_function_expression

_MOST_UNNAMED_UNITS = 2000
_MOST_ATTEMPTS = 12
_MOST_TRUSTING_ATTEMPTS = 4
_CALLS_WHILE_COMPILING = 1_000_000
_MOST_CREDIT, _CREDIT_FOR_A_DEFINITION = 30_000, 60  # in cells of code
_COST_OF_A_UNIT = 20  # besides its cells
_LOOKING_UP = [intern("EVAL"), intern("SET"), intern("SYMEVAL")]
_OPEN = Scope(None, sees=EVERYTHING)


class AsTerm(NamedTuple):
    """A form to be evaluated. A LAMBDA expression may also be compiled as a function."""

    form: Value
    lexicals: tuple[Symbol, ...] = ()  # the variables around it, whose cells it is given


Key: TypeAlias = Callee | AsTerm


class Unit:
    """A function or a term, on its way from a tree to a Python function."""

    def __init__(self, key: Key, tree: Procedure, expander: Expander, names: UnitNames) -> None:
        self.key = key
        self.tree = tree
        self.names = names
        self.scopes = expander.scopes
        self.calls = {callee for scope in self.scopes for callee in scope.callees}
        self.relies_on = expander.consulted | self.calls
        self.cells = expander.cells_read
        self.assigned_freely = expander.assigned_freely
        self.callees: dict[Callee, Scope] | None = None  # their outermost scopes, once analysed
        self.function: Function | None = None


class Program:
    def __init__(self, host: support.Host) -> None:
        self.host = host
        self.environment = host.environment
        self.linkage = Linkage(host, self.resolve)
        self.visibility = Visibility(self.environment.system)
        self.units: dict[Key, Unit] = {}
        self.terms: dict[Value, Function] = {}  # the finished units for terms, for EVAL to find
        self.unnamed: dict[Key, None] = {}  # oldest first
        self.dependents: defaultdict[Key | Plain, set[Unit]] = defaultdict(set)
        self.concealers: defaultdict[Symbol, set[Unit]] = defaultdict(set)
        self.running_macros: set[Symbol] = set()
        self.expanding: set[Key] = set()
        self.distrusted: set[Key] = set()  # units in which a variable may not keep its function
        self.credit = _MOST_CREDIT
        self.wary: set[Symbol] = set()
        self.changes: set[Key | Plain] | None = None  # that units which are set aside have missed

    # Compiling

    def compiled(self, key: Key) -> tuple[Unit, Function]:
        unit = self.units.get(key)
        if unit is None or unit.function is None:
            with more_room(_CALLS_WHILE_COMPILING):
                unit = self.analysed(key)
                unit.function = unit.function or self.generate(unit)
            if isinstance(key, AsTerm) and not key.lexicals and unit.names.is_valid:
                self.terms[key.form] = unit.function
        return unit, unit.function

    def resolve(self, key: Entry, count: int) -> Function:
        """The function for an entry that is called while it is not linked."""
        if isinstance(key, Symbol):
            function = self.host.function(key, count)
            is_lasting = self.linkage.ready[count].get(key) is function
        elif key in self.units:
            unit, function = self.compiled(key)
            is_lasting = unit.names.is_valid
        else:  # the caller is out of date
            return self.host.function(key.name, count)
        if is_lasting:
            self.linkage.link(key, function)
        return function

    def analysed(self, key: Key) -> Unit:
        """Analysis can show that the unit, or one that it calls, was expanded too hopefully."""
        for attempt in range(_MOST_ATTEMPTS):
            is_trusting = attempt < _MOST_TRUSTING_ATTEMPTS and not self.environment.lexical
            unit = self.expanded(key, is_trusting)
            self.analyse(unit, is_trusting)
            if unit.names.is_valid:
                break
        return unit

    def expanded(self, key: Key, is_trusting: bool) -> Unit:
        if key not in self.units:
            is_trusting = is_trusting and key not in self.distrusted
            expander = Expander(self.host, self.running_macros, is_trusting)
            if (name := _name_of(key)) and self.is_wary(name):
                expander.wary_function = name
            try:
                self.expanding.add(key)
                tree = self.expand(key, expander)
            finally:
                self.expanding.discard(key)
            self.register(Unit(key, tree, expander, UnitNames(self.linkage)))
        return self.units[key]

    def is_wary(self, name: Symbol) -> bool:
        return name in self.wary

    def expand(self, key: Key, expander: Expander) -> Procedure:
        form = key.form if isinstance(key, AsTerm) else self.source(key)
        try:
            if isinstance(key, AsTerm):
                return term_procedure(expander, form, key.lexicals)
            assert type(form) is Cons
            return unit_procedure(expander, form, key)
        except TooDeep:
            mistake = Mistake(
                "This is nested more deeply than the limit of {0} once its macros are expanded.",
                f"{self.host.limits.nesting:,}",
                hint="Does a macro expand into a call of itself for ever?",
                limit="nesting",
            )
        except Mistake as malformed:
            mistake = malformed
        return Procedure(form, None, Arity(0, None), [Variable(None)], failure(mistake))

    def source(self, callee: Callee) -> Value:
        function = callee.name if isinstance(callee, Specialised) else callee
        definitions = self.environment.definitions
        if isinstance(function, Symbol) and function in definitions:
            return definitions[function].value
        return function

    def analyse(self, root: Unit, is_trusting: bool) -> None:
        """Find what each scope sees, in this unit and all the new ones that it can reach."""
        if root.callees is not None:
            return
        callees, callers = self.explore(root, is_trusting)
        waiting = dict.fromkeys(callees)
        while waiting:
            unit, _ = waiting.popitem()
            if self.visibility.update(unit.scopes, callees[unit]):
                waiting.update(dict.fromkeys(callers[unit]))
        for unit, scopes in callees.items():
            unit.callees = scopes
        betrayed = [unit.key for unit in callees if self.trusts_wrongly(unit)]
        self.distrusted.update(betrayed)
        self.invalidate(betrayed)
        self.shadow(name for unit in callees for name in self.exposed_variables(unit))

    def explore(
        self, root: Unit, is_trusting: bool
    ) -> tuple[dict[Unit, dict[Callee, Scope]], dict[Unit, list[Unit]]]:
        """The callees and callers of each unit that can be reached and is not yet analysed."""
        callees: dict[Unit, dict[Callee, Scope]] = {root: {}}
        callers: defaultdict[Unit, list[Unit]] = defaultdict(list)
        found = {root.key: root}
        for unit in (queue := [root]):
            for callee in unit.calls:
                if callee in self.expanding or not is_function_expression(self.source(callee)):
                    callees[unit][callee] = _OPEN
                    continue
                other = found[callee] = found.get(callee) or self.expanded(callee, is_trusting)
                callees[unit][callee] = other.scopes[0]
                callers[other].append(unit)
                if other.callees is None and other not in callees:
                    callees[other] = {}
                    queue.append(other)
        return callees, callers

    def trusts_wrongly(self, unit: Unit) -> bool:
        """Whether a variable that was taken to keep its function can be assigned to after all."""
        return any(
            variable.assignments or self.visibility.sees(scope, variable.name)
            for scope in unit.scopes
            for variable in scope.variables
            if variable.is_trusted and variable.name
        )

    def exposed_variables(self, unit: Unit) -> list[Symbol]:
        """The variables to which the unit gives values that other code can find."""
        is_open = unit.scopes[0].sees == EVERYTHING
        return list(unit.assigned_freely) + [
            variable.name
            for scope in ([] if self.environment.lexical else unit.scopes)
            for variable in scope.variables
            if variable.name and (is_open or self.visibility.sees(scope, variable.name))
        ]

    def generate(self, unit: Unit) -> Function:
        if unit.scopes[0].sees != EVERYTHING:  # or else EVAL might take over any of its forms
            kinds.infer(unit.scopes, self.visibility)
        emitter = Emitter(self.linkage, unit.names, self.visibility, unit.callees or {})
        # A call that is running when its variables are exposed goes on slowly to its end.
        emitter.may_conceal = unit.names.is_valid and unit.relies_on.isdisjoint(_LOOKING_UP)
        emitter.may_conceal &= not self.environment.is_watched
        code = module(emitter, unit.tree)
        if emitter.must_expose:
            self.environment.cells.make(emitter.must_expose)
            unit.names = UnitNames(self.linkage)
            return self.generate(unit)
        for name in unit.names.concealed:
            self.concealers[name].add(unit)
            self.linkage.exposure.conceal(name, self.drop_concealing_code)
        exec(compile(code, support.FILE_NAME, "exec"), unit.names.values)
        function: Function = unit.names.values[support.FUNCTION_NAME]
        return function

    # Remembering and forgetting

    def register(self, unit: Unit) -> None:
        if unit.key in self.units:  # a macro needed it while it was being expanded
            self.invalidate([unit.key])
        if not isinstance(unit.key, Symbol):
            self.make_room()
            self.unnamed[unit.key] = None
        for key in unit.relies_on:
            self.dependents[key].add(unit)
        for cell in unit.cells:
            self.linkage.code_cells.setdefault(cell, []).append(unit)
        self.units[unit.key] = unit
        self.environment.cells.make(name for scope in unit.scopes for name in scope.free)

    def make_room(self) -> None:
        if len(self.unnamed) >= _MOST_UNNAMED_UNITS:
            oldest = next(iter(self.unnamed))
            del self.unnamed[oldest]
            if oldest not in self.dependents:
                self.invalidate([oldest])

    def shadow(self, names: Iterable[Symbol]) -> None:
        """Note that these names may have values, which come before their definitions."""
        shadowed = self.environment.shadowed
        if new := {name for name in names if name not in shadowed}:
            names = [name for name in new if not self.environment.comes_first(name)]
            self.invalidate([*names, *map(Plain, names)])
            shadowed |= new

    def redefine(self, name: Symbol, *, is_plain: bool = False) -> None:
        """Note that the meaning of a name in function position is about to change."""
        dropped = self.invalidate([name] if is_plain else [name, Plain(name)])
        self.distrusted.clear()
        self.wary.discard(name)
        callers = [unit for unit in dropped if _name_of(unit.key) is not name]
        self.credit = min(self.credit + _CREDIT_FOR_A_DEFINITION, _MOST_CREDIT)
        self.credit -= sum(_COST_OF_A_UNIT + len(unit.cells) for unit in callers)
        # What a macro has written must go on relying on all that the macro calls.
        keys = {unit.key for unit in dropped if type(unit.key) is Cons}
        if self.credit < 0 and not any(keys & (unit.relies_on - unit.calls) for unit in dropped):
            self.wary.update(filter(None, [_name_of(unit.key) for unit in callers]))
        self.credit = max(self.credit, 0)

    def cell_changes(self, cell: Cons) -> None:
        """Note that a cell, which may be part of some code, is about to be altered."""
        self.invalidate([unit.key for unit in self.linkage.code_cells.get(cell, ())])

    def invalidate(self, keys: Iterable[Key | Plain]) -> list[Unit]:
        """Drop the units for these keys, and all that rely on them however remotely."""
        waiting, dropped = list(keys), []
        while waiting:
            key = waiting.pop()
            if self.changes is not None:
                self.changes.add(key)
            waiting += [unit.key for unit in self.dependents.pop(key, ())]
            self.linkage.unlink(key)
            if not isinstance(key, Plain) and (unit := self.units.pop(key, None)):
                self.drop(unit)
                dropped.append(unit)
        return dropped

    def drop_concealing_code(self, name: Symbol) -> None:
        """What these units see is the same as before, so their callers are not disturbed."""
        for unit in self.concealers.pop(name, ()):
            self.drop_code(unit)
            self.linkage.unlink(unit.key)
            unit.names, unit.function = UnitNames(self.linkage), None

    def drop_code(self, unit: Unit) -> None:
        unit.names.invalidate()
        for name in unit.names.concealed:
            self.concealers[name].discard(unit)
        if isinstance(unit.key, AsTerm) and not unit.key.lexicals:
            self.terms.pop(unit.key.form, None)

    def drop(self, unit: Unit) -> None:
        self.drop_code(unit)
        self.unnamed.pop(unit.key, None)
        for key in unit.relies_on:
            self.dependents[key].discard(unit)
            if not self.dependents[key]:
                del self.dependents[key]
        for cell in unit.cells:
            owners = self.linkage.code_cells[cell]
            owners.remove(unit)
            if not owners:
                del self.linkage.code_cells[cell]

    @contextmanager
    def set_aside(self) -> Iterator[None]:
        """Meanwhile compile everything afresh.

        The closures that a dropped unit has made are slow. So under lexical scope the units are
        taken up again afterwards, and are then told what has changed.
        """
        tables: list[dict[Any, Any]] = [self.units, self.terms, self.unnamed, self.dependents]
        tables.append(cells := self.linkage.code_cells)
        saved = [dict(table) for table in tables]
        self.forget_all()
        if self.environment.lexical:
            cells.update((cell, [*owners]) for cell, owners in saved[-1].items())
            self.changes = set()
        try:
            yield
        finally:
            changes = self.changes
            self.forget_all()
            if changes is not None:
                self.take_up(zip(tables, saved, strict=True), changes)

    def take_up(
        self, tables: Iterable[tuple[dict[Any, Any], ...]], changes: set[Key | Plain]
    ) -> None:
        try:
            for table, contents in tables:
                table.update(contents)
            for unit in self.units.values():
                unit.names.values["valid"] = True
            self.invalidate(changes)
        except BaseException:
            self.forget_all()
            raise

    def forget_all(self) -> None:
        """Start afresh. This relies on none of the tables, so it is safe after an interrupt."""
        for unit in self.units.values():
            unit.names.invalidate()
        for ready in self.linkage.ready.values():
            ready.clear()
        for name in self.linkage.entries:
            self.linkage.unlink(name)
        self.linkage.code_cells.clear()
        for table in (self.units, self.terms, self.unnamed, self.dependents, self.concealers):
            table.clear()
        self.changes = None
        self.running_macros.clear()
        self.expanding.clear()
        self.distrusted.clear()
        self.wary.clear()


def _name_of(key: Key) -> Symbol | None:
    return key.name if isinstance(key, Specialised) else key if isinstance(key, Symbol) else None
