"""Variables."""

from collections.abc import Sequence

from lisp.builtins.checks import integer, misshapen, symbol
from lisp.catalog import builtin, open_coded, special
from lisp.compiler.expander import Expander
from lisp.compiler.functions import LEXPR_ARGUMENTS, bind_pattern
from lisp.compiler.tree import (
    FALSE,
    UNKNOWN,
    Call,
    Constant,
    If,
    Node,
    Primitive,
    Progn,
    Reference,
    Thunk,
    progn,
)
from lisp.errors import Mistake
from lisp.runtime.machine import Machine
from lisp.values.data import NIL, Cons, Function, Symbol, Value, elements, make_list, truth
from lisp.values.environment import variable_name


@special("SETQ", "CSETQ")
def _setq(expander: Expander, *variables_and_terms: Value) -> Node:
    """Gives each variable in turn the value of the term after it. The value is the last of these.

    (SETQ X 'A Y (LIST X X)) ⇒ (A A)
    """
    pairs = in_pairs(variables_and_terms)
    for name, _ in pairs:
        if expander.quoted(name) is not None:
            hint = "SETQ quotes the variable itself: (SETQ X 1) is (SET 'X 1)."
            raise Mistake("{who} needs a variable where it has {0}.", name, internal_hint=hint)
    return progn([expander.assign(name, expander.term(term)) for name, term in pairs])


@special("PSETQ")
def _psetq(expander: Expander, *variables_and_terms: Value) -> Node:
    """Evaluates all the terms, and only then assigns them to the variables.

    (SETQ X 1 Y 2) (PSETQ X Y Y X) (LIST X Y) ⇒ (2 1)
    """
    return Progn([assign_together(expander, in_pairs(variables_and_terms))], FALSE)


def in_pairs(operands: Sequence[Value]) -> list[tuple[Value, Value]]:
    if len(operands) % 2:
        raise Mistake("{who} has no value to give to {0:name}.", operands[-1])
    return list(zip(operands[::2], operands[1::2], strict=True))


def assign_together(expander: Expander, pairs: Sequence[tuple[Value, Value]]) -> Node:
    outer = expander.scope
    values: list[Node] = [expander.hold(expander.term(term)) for _, term in pairs[:-1]]
    values += [expander.term(term) for _, term in pairs[-1:]]
    assignments: list[Node] = [
        expander.assign(name, value) for (name, _), value in zip(pairs, values, strict=True)
    ]
    return expander.close(outer, progn(assignments[-1:] + assignments[:-1]))


@special("LET")
def _let(expander: Expander, bindings: Value, *body: Value) -> Node:
    """Binds each (variable term) while the body is evaluated. A variable may be a list of them.

    (LET ((X 2) (Y 3)) (TIMES X Y)) ⇒ 6
    """
    outer, pairs = expander.scope, _bindings(expander, bindings)
    values = [expander.term(term) for _, term in pairs]
    if any(type(target) is Cons for target, _ in pairs):
        held = [expander.hold(value) for value in values]
        for (target, _), value in zip(pairs, held, strict=True):
            bind_pattern(expander, target, value)
    else:
        expander.bind([variable_name(name) for name, _ in pairs], values)
    return expander.close(outer, expander.body(body))


@special("LET*")
def _let_star(expander: Expander, bindings: Value, *body: Value) -> Node:
    """Like LET, but each term sees the variables bound before it.

    (LET* ((X 2) (Y (ADD1 X))) (TIMES X Y)) ⇒ 6
    """
    outer = expander.scope
    for target, term in _bindings(expander, bindings):
        bind_pattern(expander, target, expander.term(term))
    return expander.close(outer, expander.body(body))


def _bindings(expander: Expander, bindings: Value) -> list[tuple[Value, Value]]:
    example = "(LET ((X 1) (Y 2)) (PLUS X Y))"
    if type(bindings) is not Cons and bindings is not NIL:
        raise misshapen("a list of bindings", bindings, example)
    pairs: list[tuple[Value, Value]] = []
    for binding in expander.parts(bindings, "a list of bindings"):
        match expander.parts(binding, "a binding") if type(binding) is Cons else [binding]:
            case [Symbol() as name]:
                pairs.append((name, NIL))
            case [Symbol() | Cons() as target, term]:
                pairs.append((target, term))
            case _:
                raise misshapen("a binding (variable term)", binding, example)
    return pairs


@special("DEFVAR", is_definition=True)
def _defvar(
    expander: Expander, variable: Value, term: Value | None = None, _note: Value = NIL
) -> Node:
    """Gives a variable a value, unless it already has one.

    (DEFVAR COUNT 0) (DEFVAR COUNT 5) COUNT ⇒ 0
    """
    name = variable_name(variable)
    if term is None:
        return Constant(name)
    first_value = If(_is_bound(expander, name), FALSE, expander.assign(name, expander.term(term)))
    return Progn([first_value], Constant(name))


@special("DEFCONST", "DEFPARAMETER", is_definition=True)
def _defconst(expander: Expander, variable: Value, term: Value, _note: Value = NIL) -> Node:
    """Gives a variable a value, as a definition.

    (DEFCONST DOZEN 12) DOZEN ⇒ 12
    """
    return Progn([expander.assign(variable, expander.term(term))], Constant(variable))


@builtin("SET", "CSET", is_open=True)
def _set(machine: Machine, name: Value, value: Value) -> Value:
    """Assigns to the variable whose name is the value of the first argument.

    (SET (CAR '(X Y)) 5) X ⇒ 5
    """
    machine.set(variable_name(name), value)
    return value


@builtin("SYMEVAL", "SYMBOL-VALUE", is_open=True)
def _symeval(machine: Machine, name: Value) -> Value:
    """The value of the variable that has this name.

    (SETQ X 5) (SYMEVAL 'X) ⇒ 5
    """
    return machine.evaluate(symbol(name))


@builtin("BOUNDP", is_open=True)
def _boundp(machine: Machine, name: Value) -> Value:
    """Whether the variable that has this name has a value.

    (BOUNDP 'UNHEARD-OF) ⇒ NIL
    """
    return truth(machine.environment.value(symbol(name)) is not None)


@open_coded("BOUNDP")
def _code_boundp(expander: Expander, operands: list[Value]) -> Node | None:
    name = expander.quoted(operands[0])
    is_plain = isinstance(name, Symbol) and not expander.environment.lexical
    return _is_bound(expander, symbol(name)) if name is not None and is_plain else None


def _is_bound(expander: Expander, name: Symbol) -> Node:
    return Primitive("supplied", [Reference(expander.resolve(name), may_be_unbound=True)])


@builtin("MAKUNBOUND", is_open=True)
def _makunbound(machine: Machine, name: Value) -> Value:
    """Takes away the value of the variable that has this name.

    (SETQ X 5) (MAKUNBOUND 'X) (BOUNDP 'X) ⇒ NIL
    """
    cell = machine.environment.cells[variable_name(name)]
    if not machine.environment.may_unbind:
        machine.program.forget_all()
        machine.environment.may_unbind = True
    cell.value = None
    return name


@special("PROGV")
def _progv(expander: Expander, names: Value, values: Value, *body: Value) -> Node:
    """Binds a computed list of variables to a list of values while the body is evaluated.

    (PROGV '(X Y) '(1 2) (PLUS X Y)) ⇒ 3
    """
    # The first call tells the compiler that the body is run after open code.
    arguments = [expander.call(_binding_names, [expander.term(names)], UNKNOWN)]
    return Call(_with_variables, [*arguments, expander.term(values), Thunk(expander.body(body))])


def _binding_names(machine: Machine, names: Value) -> list[Symbol]:
    return [variable_name(name) for name in elements(names)]


def _with_variables(machine: Machine, names: list[Symbol], values: Value, body: Function) -> Value:
    return machine.evaluator.binding(names, elements(values) + [NIL] * len(names), body)


# The arguments of a LEXPR


@special("ARG")
def _arg(expander: Expander, position: Value) -> Node:
    """An argument of the LEXPR in progress, counting from 1. (ARG NIL) is their number.

    (DEFUN FINAL N (ARG N)) (FINAL 'A 'B 'C) ⇒ C
    """
    return Call(argument, [lexpr_arguments(expander), expander.term(position)])


@special("SETARG")
def _setarg(expander: Expander, position: Value, term: Value) -> Node:
    """Replaces an argument of the LEXPR in progress.

    (DEFUN TRY N (SETARG 1 'NEW) (ARG 1)) (TRY 'OLD) ⇒ NEW
    """
    return Call(set_argument, [lexpr_arguments(expander), *expander.terms([position, term])])


@special("LISTIFY")
def _listify(expander: Expander, count: Value) -> Node:
    """A list of the first so many arguments of the LEXPR in progress; if negative, of the last.

    (DEFUN TRY N (LISTIFY -2)) (TRY 'A 'B 'C) ⇒ (B C)
    """
    return Call(_some_arguments, [lexpr_arguments(expander), expander.term(count)])


def lexpr_arguments(expander: Expander) -> Node:
    return Reference(expander.resolve(LEXPR_ARGUMENTS), may_be_unbound=True)


def argument(arguments: list[Value] | None, position: Value) -> Value:
    arguments = _in_lexpr(arguments)
    return len(arguments) if position is NIL else arguments[_index(arguments, position)]


def set_argument(arguments: list[Value] | None, position: Value, value: Value) -> Value:
    arguments = _in_lexpr(arguments)
    arguments[_index(arguments, position)] = value
    return value


def _some_arguments(arguments: list[Value] | None, count: Value) -> Value:
    arguments, count = _in_lexpr(arguments), integer(count)
    if count:
        _index(arguments, abs(count))
    return make_list(arguments[:count] if count >= 0 else arguments[count:])


def _in_lexpr(arguments: list[Value] | None) -> list[Value]:
    if arguments is None:
        hint = "A LEXPR has one variable in place of a list of them: (DEFUN F N (ARG 1))."
        raise Mistake("{who} can be used only inside a LEXPR.", internal_hint=hint)
    return arguments


def _index(arguments: list[Value], position: Value) -> int:
    if not 1 <= integer(position) <= len(arguments):
        raise Mistake("There is no argument {0}: the call has {1}.", position, len(arguments))
    return integer(position) - 1
