"""EVAL, for forms that were not known when their caller was compiled.

Such a form is often built, run once and thrown away, and compiling it would cost far more than
running it. So calls and the plainest conditionals are at first carried out directly. Any other
form, and any that comes back often, goes to the compiler.
"""

from collections.abc import Callable, Sequence
from typing import Any

from lisp.catalog import BUILTINS
from lisp.compiler.parameters import arity_of
from lisp.compiler.program import AsTerm, Program
from lisp.compiler.support import Host
from lisp.stack import on_roomy_stack, spread
from lisp.values.data import LAMBDA, NIL, QUOTE, Cons, Function, Symbol, T, Value, intern
from lisp.values.environment import FEXPR, MACRO, is_function_expression

_RUNS_BEFORE_COMPILING = 20
_LAMBDAS_COMPILED_AT_ONCE = 50  # in one top-level term: a program is written with no more
_MOST_COUNTED = 5000
_DEFPROP, _SETQ = intern("DEFPROP"), intern("SETQ")
_STORING = (_DEFPROP, _SETQ, intern("PUTPROP"))
_SHORT_WALK = (None,) * 30


class Evaluator:
    def __init__(self, host: Host, program: Program) -> None:
        self.host = host
        self.program = program
        self.environment = host.environment
        self.runs: dict[Cons, int] = {}
        self.calls: dict[tuple[Value, Value], Cons] = {}  # of macros, by their CAR and CDR
        self.new_lambdas = 0
        # Each gives None, before it has evaluated anything, if the form is not of the plain kind.
        self.shortcuts: dict[Value, Callable[[list[Value]], Value | None]] = {
            intern("AND"): self._all,
            intern("OR"): self._any,
            intern("COND"): self._cond,
            _SETQ: self._setq,
            intern("PROGN"): self._in_turn,
            _DEFPROP: self._defprop,
        }

    def value(self, form: Value) -> Value:
        if type(form) is Cons:
            function = self.program.terms.get(form)
            if function:
                return function()
            if self._is_frequent(form):
                return self._compiled(form)
        return self.directly(form)

    def directly(self, form: Value) -> Value:
        if type(form) is not Cons:
            if type(form) is not Symbol:
                return form
            value = self.environment.cells[self.environment.constants.get(form, form)].value
            return self.host.unbound(form) if value is None else value
        head, operands = form.car, _short_list(form.cdr)
        if self.environment.has_dialect and self._is_operator(head):
            return self._operate(form)
        if operands is None:
            return self._compiled(form)
        if head is QUOTE and len(operands) == 1:
            return operands[0]
        if type(head) is Symbol and self.host.is_function(head):
            arguments = []
            for operand in operands:  # a comprehension would add to the depth of a recursion
                arguments.append(self.directly(operand))
            variable = self.environment.value(head)
            if variable is not None and self.environment.comes_first(head):
                variable = None
            function = (
                None
                if variable is not None
                else self.program.linkage.ready[len(operands)].get(head)
            )
            return spread(function or self.host.function(variable, len(operands), head), arguments)
        shortcut = self.shortcuts.get(head)
        if shortcut and (head in self.environment.definitions or self._is_replaced(head)):
            shortcut = None
        value = shortcut(operands) if shortcut else None
        return self._compiled(form) if value is None else value

    def _is_operator(self, head: Value) -> bool:
        definition = self.environment.definitions.get(head) if type(head) is Symbol else None
        return definition is not None and definition.kind in (FEXPR, MACRO)

    def _operate(self, form: Cons) -> Value:
        """The programs of the period EVAL calls of FEXPRs and macros all the time, and often ones
        that they have just made by putting a name before operands that are not new."""
        assert isinstance(form.car, Symbol)
        kind, function = self.environment.definitions[form.car]
        if kind is FEXPR and is_function_expression(function) and arity_of(function).least == 1:
            return self.host.function(function, 1)(form.cdr)
        if len(self.calls) > _MOST_COUNTED:
            self.calls.clear()
        earlier = self.calls.get((form.car, form.cdr))
        if earlier is None or earlier.car is not form.car or earlier.cdr is not form.cdr:
            earlier = self.calls[form.car, form.cdr] = form
        return self._compiled(earlier)

    def is_flat(self, form: Value) -> bool:
        """Whether a term is just one call on data, which has nothing to gain from compiling."""
        if type(form) is not Cons or type(head := form.car) is not Symbol:
            return False
        if head is _DEFPROP or head is _SETQ:
            if head in self.environment.definitions or self._is_replaced(head):
                return False
        elif not self.host.is_function(head):
            return False
        operands = _short_list(form.cdr)
        return operands is not None and (head is _DEFPROP or all(map(self._is_datum, operands)))

    def flat_value(self, form: Cons) -> Value:
        if form.car in _STORING:  # making room would cost more than the call
            return self.directly(form)
        return on_roomy_stack(lambda: self.directly(form))

    def _is_datum(self, operand: Value) -> bool:
        if type(operand) is Cons:
            if operand.car is not QUOTE or type(rest := operand.cdr) is not Cons:
                return False
            operand = rest.car
        if type(operand) is Symbol:
            return not self.host.is_function(operand)
        return not is_function_expression(operand)

    def fresh_function(self, form: Cons, count: int) -> Function | None:
        """A way to apply a plain LAMBDA expression that has not yet earned its compiling."""
        if self.environment.lexical or form in self.program.units or self._is_frequent(form):
            return None
        self.new_lambdas += 1
        if self.new_lambdas <= _LAMBDAS_COMPILED_AT_ONCE:  # which leaves its variables concealed
            return None
        if self.environment.is_watched:
            return None
        parts = _short_list(form.cdr) if form.car is LAMBDA else None
        names = _variables(_short_list(parts[0])) if parts else None
        if not parts or names is None or len(names) != count or len(set(names)) != count:
            return None
        return lambda *values: self.binding(names, values, lambda: self._in_turn(parts[1:]))

    def binding(self, names: Sequence[Symbol], values: Sequence[Value], body: Function) -> Value:
        """Run a body with variables bound. Of two bindings of one name, the later counts."""
        self.program.shadow(names)
        return self.bind_from(0, names, values, body)

    def bind_from(
        self, index: int, names: Sequence[Symbol], values: Sequence[Value], body: Function
    ) -> Value:
        # A loop that restored them all could be interrupted halfway.
        if index == len(names):
            return body()
        cell, bindings = self.environment.cells[names[index]], self.environment.bindings
        record: list[Any] = [bindings.latest, cell, cell.value]
        try:
            bindings.latest, cell.value = record, values[index]
            return self.bind_from(index + 1, names, values, body)
        finally:
            bindings.latest, cell.value, record[2] = record[0], record[2], cell.value

    def _is_replaced(self, name: Value) -> bool:
        return isinstance(name, Symbol) and self.environment.builtins[name] is not BUILTINS[name]

    def _is_frequent(self, form: Cons) -> bool:
        if len(self.runs) > _MOST_COUNTED:
            self.runs.clear()
        self.runs[form] = count = self.runs.get(form, 0) + 1
        return count > _RUNS_BEFORE_COMPILING

    def _compiled(self, form: Cons) -> Value:
        function = self.program.terms.get(form) or self.program.compiled(AsTerm(form))[1]
        return function()

    def _in_turn(self, forms: list[Value]) -> Value:
        value: Value = NIL
        for form in forms:
            value = self.directly(form)
        return value

    def _all(self, forms: list[Value]) -> Value:
        value: Value = T
        for form in forms:
            if (value := self.directly(form)) is NIL:
                break
        return value

    def _any(self, forms: list[Value]) -> Value:
        for form in forms:
            if (value := self.directly(form)) is not NIL:
                return value
        return NIL

    def _cond(self, forms: list[Value]) -> Value | None:
        clauses = [clause for form in forms if (clause := _short_list(form))]
        if len(clauses) != len(forms):
            return None
        for test, *body in clauses:
            if (value := self.directly(test)) is not NIL:
                return self._in_turn(body) if body else value
        return NIL

    def _setq(self, operands: list[Value]) -> Value | None:
        names = _variables(operands[:1])
        if len(operands) != 2 or not names:
            return None
        value = self.directly(operands[1])
        self.host.set(names[0], value)
        return value

    def _defprop(self, operands: list[Value]) -> Value | None:
        if len(operands) != 3 or type(name := operands[0]) is not Symbol:
            return None
        self.host.put(name, operands[2], operands[1])
        return name


def _short_list(rest: Value) -> list[Value] | None:
    """The elements of a list, unless it is long, dotted or circular."""
    items: list[Value] = []
    for _ in _SHORT_WALK:
        if type(rest) is not Cons:
            return items if rest is NIL else None
        items.append(rest.car)
        rest = rest.cdr
    return None


def _variables(items: list[Value] | None) -> list[Symbol] | None:
    """The items, if each is a name that can be bound and is no keyword such as &REST."""
    names = [item for item in items or () if type(item) is Symbol and item.name[:1] != "&"]
    return names if names == items and T not in names else None
