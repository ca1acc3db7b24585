"""Defining functions and macros."""

from lisp.builtins.checks import misshapen, symbol
from lisp.catalog import builtin, special
from lisp.compiler.expander import Expander
from lisp.compiler.functions import function_value
from lisp.compiler.parameters import MACRO_MARK
from lisp.compiler.tree import UNKNOWN, Constant, Node, Progn
from lisp.errors import Mistake, WrongType
from lisp.runtime.machine import Machine
from lisp.values.data import (
    LAMBDA,
    NIL,
    QUOTE,
    Cons,
    Symbol,
    Value,
    cells,
    cons,
    elements,
    make_list,
    truth,
)
from lisp.values.environment import EXPR, FEXPR, MACRO, is_function_expression

_KINDS = (EXPR, FEXPR, MACRO)
_EXAMPLE = "(DEFUN SQUARE (X) (TIMES X X))"


def _operands_from(expander: Expander, position: int) -> Value:
    """A tail of the form in hand. These very cells are kept, since their places are known."""
    return cells(expander.form)[position].cdr


def _defining(expander: Expander, name: Value, indicator: Value, rest: Value) -> Node:
    """Puts (LAMBDA . rest) under an indicator."""
    if not isinstance(name, Symbol):
        raise misshapen("the name of a function", name, _EXAMPLE)
    form = cons(LAMBDA, rest)
    value = function_value(expander, form, name) if expander.visible else Constant(form)
    return expander.call(_put, [Constant(name), Constant(indicator), value], UNKNOWN)


def _put(machine: Machine, name: Symbol, indicator: Value, value: Value) -> Value:
    machine.put(name, indicator, value)
    return name


@special("DEFUN", "DE", is_definition=True)
def _defun(expander: Expander, name: Value, variables: Value, *body: Value) -> Node:
    """Defines a function. FEXPR or MACRO after the name makes one that is given unevaluated terms.

    (DEFUN TWICE (X) (LIST X X)) (TWICE 'A) ⇒ (A A)
    """
    if type(name) is Cons:
        match expander.parts(name, "the name of a function"):
            case [Symbol() as owner, Symbol() as indicator, *_] if body and owner is not QUOTE:
                return _defining(expander, owner, indicator, _operands_from(expander, 1))
    if variables in _KINDS and body:
        return _defining(expander, name, variables, _operands_from(expander, 2))
    if name in _KINDS and isinstance(variables, Symbol) and variables is not NIL and len(body) > 1:
        return _defining(expander, variables, name, _operands_from(expander, 2))
    if not body and isinstance(name, Symbol):
        wording = "The definition of {0:name} needs a list of variables and then a term."
        raise Mistake(wording, name, internal_hint=f"It is written as in {_EXAMPLE}.")
    return _defining(expander, name, EXPR, _operands_from(expander, 1))


@special("DF", is_definition=True)
def _df(expander: Expander, name: Value, variables: Value, *body: Value) -> Node:
    """Defines a FEXPR, whose one argument is the list of the unevaluated operands.

    (DF WORDS (L) L) (WORDS A B) ⇒ (A B)
    """
    return _defining(expander, name, FEXPR, _operands_from(expander, 1))


@special("DM", "MACRO", is_definition=True)
def _dm(expander: Expander, name: Value, variables: Value, *body: Value) -> Node:
    """Defines a macro, which is given the whole call and gives a term to stand in its place.

    (DM HEAD (CALL) (CONS 'CAR (CDR CALL))) (HEAD '(A B)) ⇒ A
    """
    return _defining(expander, name, MACRO, _operands_from(expander, 1))


@special("DEFMACRO", is_definition=True)
def _defmacro(expander: Expander, name: Value, pattern: Value, *body: Value) -> Node:
    """Defines a macro whose variables are bound to the parts of the call.

    (DEFMACRO SWAP (F X Y) `(,F ,Y ,X)) (SWAP CONS 'A 'B) ⇒ (B . A)
    """
    rest = cons(cons(MACRO_MARK, pattern), _operands_from(expander, 2))
    return _defining(expander, name, MACRO, rest)


@special("DEFPROP", is_definition=True)
def _defprop(expander: Expander, name: Value, value: Value, indicator: Value) -> Node:
    """Gives a symbol a property, evaluating nothing. An EXPR, FEXPR or MACRO is a definition.

    (DEFPROP TWICE (LAMBDA (X) (LIST X X)) EXPR) (TWICE 'A) ⇒ (A A)
    """
    arguments: list[Node] = [Constant(symbol(name)), Constant(indicator), Constant(value)]
    return expander.call(_put, arguments, UNKNOWN)


@special("DEFINE", is_definition=True)
def _define(expander: Expander, head: Value, *body: Value) -> Node:
    """Defines (name variable…) as the body, a name as a value, or a quoted list of (name function).

    (DEFINE (SQUARE X) (* X X)) (SQUARE 3) ⇒ 9
    """
    if type(head) is Cons and body:
        rest = cons(head.cdr, _operands_from(expander, 1))
        return _defining(expander, head.car, EXPR, rest)
    if len(body) == 1 and is_function_expression(function := body[0]):
        value = function_value(expander, function) if expander.visible else Constant(function)
        return expander.call(_put, [Constant(symbol(head)), Constant(EXPR), value], UNKNOWN)
    if len(body) == 1:
        return Progn([expander.assign(head, expander.term(body[0]))], Constant(head))
    is_call = type(head) is Cons and isinstance(head.car, Symbol)
    if body or (type(head) is Cons and is_call and not expander.is_operator(head.car)):
        example = "(DEFINE (SQUARE X) (* X X))"
        raise misshapen("(name variable…) and then a term", _operands_from(expander, 0), example)
    pairs = Constant(head) if type(head) is Cons and not is_call else expander.term(head)
    return expander.builtin_call("DEFLIST", pairs, Constant(EXPR))


@builtin("DEFLIST", is_open=True)
def _deflist(machine: Machine, pairs: Value, indicator: Value) -> Value:
    """For each (name value), gives the name that value as a property. The value lists the names.

    (DEFLIST '((SKY BLUE) (GRASS GREEN)) 'COLOR) ⇒ (SKY GRASS)
    """
    names = []
    for pair in elements(pairs):
        match elements(pair) if type(pair) is Cons else None:
            case [Symbol() as name, value]:
                names.append(_put(machine, name, indicator, value))
            case _:
                raise WrongType("each definition as (name (LAMBDA …))", pair)
    return make_list(names)


@builtin("FBOUNDP")
def _fboundp(machine: Machine, name: Value) -> Value:
    """Whether the name is defined or built in.

    (FBOUNDP 'CAR) ⇒ T
    """
    environment = machine.environment
    return truth(symbol(name) in environment.definitions or name in environment.builtins)


@builtin("MACROEXPAND-1", is_open=True)
def _macroexpand_1(machine: Machine, term: Value) -> Value:
    """The term that a macro call stands for. Any other term is left as it is.

    (DEFMACRO HEAD (X) `(CAR ,X)) (MACROEXPAND-1 '(HEAD U)) ⇒ (CAR U)
    """
    macro = _macro_of(machine, term)
    return term if macro is None else machine.function(macro, 1)(term)


@builtin("MACROEXPAND", is_open=True)
def _macroexpand(machine: Machine, term: Value) -> Value:
    """Expands a term again and again, until it is no macro call.

    (DEFMACRO HEAD (X) `(CAR ,X)) (MACROEXPAND '(HEAD U)) ⇒ (CAR U)
    """
    while (macro := _macro_of(machine, term)) is not None:
        term = machine.function(macro, 1)(term)
    return term


def _macro_of(machine: Machine, term: Value) -> Value | None:
    if type(term) is not Cons or not isinstance(term.car, Symbol):
        return None
    definition = machine.environment.definitions.get(term.car)
    return definition.value if definition and definition.kind is MACRO else None
