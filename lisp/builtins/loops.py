"""Loops."""

from collections.abc import Callable, Sequence

from lisp.builtins.checks import misshapen
from lisp.builtins.conditionals import clause_test
from lisp.builtins.variables import assign_together
from lisp.catalog import special
from lisp.compiler import support
from lisp.compiler.expander import Expander
from lisp.compiler.tree import (
    FALSE,
    JUMP,
    UNKNOWN,
    Assign,
    Call,
    Constant,
    Go,
    If,
    Node,
    Primitive,
    Prog,
    Progn,
    Reference,
    Return,
)
from lisp.values.data import NIL, Cons, Symbol, Value
from lisp.values.environment import variable_name

_AGAIN = Symbol("AGAIN")  # the tag at the top of a loop, which no user can write
_DO_EXAMPLE = "(DO ((I 0 (ADD1 I))) ((= I 10) 'DONE) (PRINT I))"


@special("PROG")
def _prog(expander: Expander, variables: Value, *statements: Value) -> Node:
    """Binds the variables to NIL and runs the statements. An atom among them is a tag for GO.

    (PROG (N) (SETQ N 1) TOP (COND ((> N 99) (RETURN N))) (SETQ N (* N 2)) (GO TOP)) ⇒ 128
    """
    outer = expander.scope
    _bind(expander, _variables(expander, variables, "(PROG (X Y) …)"))
    prog = _open_prog(expander, statements)
    _fill(expander, prog, statements)
    return expander.close(outer, _close_prog(expander))


@special("GO")
def _go(expander: Expander, tag: Value) -> Node:
    """Goes on from a tag in a PROG or DO around it. A list in place of the tag is evaluated.

    (PROG () (GO END) (RETURN 'SKIPPED) END (RETURN 'ARRIVED)) ⇒ ARRIVED
    """
    if type(tag) is Cons:
        return expander.call(support.jump, [expander.term(tag)], UNKNOWN)
    for prog in reversed(expander.progs):
        if tag in prog.tags:
            if prog.tags[tag] == len(prog.segments) - 1:
                prog.loops.add(prog.tags[tag])
            return Go(_jumped_in(prog), tag)
    expander.scope.free.add(JUMP)
    return Call(support.jump, [Constant(tag)])


@special("RETURN")
def _return(expander: Expander, term: Value = NIL) -> Node:
    """Leaves the innermost PROG or DO with a value.

    (PROG () (RETURN 'EARLY) 'LATE) ⇒ EARLY
    """
    value = expander.term(term)
    if expander.progs:
        return Return(_jumped_in(expander.progs[-1]), value)
    expander.scope.free.add(JUMP)
    return Call(support.jump, [Constant(None), value])


@special("DO")
def _do(expander: Expander, variables: Value, end: Value, *body: Value) -> Node:
    """Steps each (variable first next) until the test of (test result…) holds, running the body.

    (DO ((I 0 (ADD1 I)) (U NIL (CONS I U))) ((= I 3) U)) ⇒ (2 1 0)
    """
    if isinstance(variables, Symbol) and variables is not NIL:
        if len(body) < 2:
            raise misshapen("a list of variables", variables, _DO_EXAMPLE)
        specifications, ending, body = [[variables, end, body[0]]], [body[1]], body[2:]
    else:
        specifications = _variables(expander, variables, _DO_EXAMPLE)
        ending = expander.parts(end, "a clause (test result)")
    if not ending:
        return _prog(expander, variables, *body)
    outer = expander.scope
    _bind(expander, specifications)
    steps = [(parts[0], parts[2]) for parts in specifications if len(parts) == 3]
    loop = _loop(
        expander,
        lambda prog: If(
            clause_test(expander, end, ending), Return(prog, expander.body(ending[1:])), FALSE
        ),
        body,
        lambda: assign_together(expander, steps),
    )
    return expander.close(outer, loop)


@special("DOLIST")
def _dolist(expander: Expander, heading: Value, *body: Value) -> Node:
    """With the heading (variable list result), runs the body for each element.

    (LET ((N 0)) (DOLIST (X '(1 2 3) N) (SETQ N (PLUS N X)))) ⇒ 6
    """
    name, items, result = _heading(expander, heading, "(DOLIST (X '(A B)) (PRINT X))")
    outer = expander.scope
    (rest,) = expander.bind([None], [expander.term(items)]).variables
    rest.assignments.append(onward := Primitive("CDR", [Reference(rest)]))
    expander.bind([name], [FALSE])

    def begin(prog: Prog) -> Node:
        take = expander.assign(name, Primitive("CAR", [Reference(rest)]))
        return Progn([take], If(Reference(rest), FALSE, Return(prog, expander.term(result))))

    loop = _loop(expander, begin, body, lambda: Assign(rest, onward))
    return expander.close(outer, loop)


@special("DOTIMES")
def _dotimes(expander: Expander, heading: Value, *body: Value) -> Node:
    """With the heading (variable count result), runs the body for 0, 1 and so on below the count.

    (LET ((U NIL)) (DOTIMES (I 3 U) (PUSH I U))) ⇒ (2 1 0)
    """
    name, count, result = _heading(expander, heading, "(DOTIMES (I 10) (PRINT I))")
    outer = expander.scope
    limit = expander.hold(expander.term(count))
    expander.bind([name], [Constant(0)])
    index = expander.term(name)

    def begin(prog: Prog) -> Node:
        return If(Primitive("LESSP", [index, limit]), FALSE, Return(prog, expander.term(result)))

    loop = _loop(expander, begin, body, lambda: expander.assign(name, Primitive("ADD1", [index])))
    return expander.close(outer, loop)


def _heading(expander: Expander, heading: Value, example: str) -> tuple[Symbol, Value, Value]:
    parts = expander.parts(heading, "a heading") if type(heading) is Cons else []
    if len(parts) not in (2, 3):
        raise misshapen("a list of a variable and a term", heading, example)
    return variable_name(parts[0]), parts[1], parts[2] if len(parts) == 3 else NIL


def _variables(expander: Expander, variables: Value, example: str) -> list[list[Value]]:
    """For each, a list of its name and perhaps its first and next values."""
    found = []
    for item in expander.parts(variables, "a list of variables"):
        parts = expander.parts(item, "a variable") if type(item) is Cons else [item]
        if len(parts) > 3 or not isinstance(parts[0], Symbol):
            raise misshapen("a variable, or a list that starts with one,", item, example)
        found.append(parts)
    return found


def _bind(expander: Expander, variables: list[list[Value]]) -> None:
    values = [expander.body(parts[1:2]) for parts in variables]
    expander.bind([variable_name(parts[0]) for parts in variables], values)


def _loop(
    expander: Expander,
    begin: Callable[[Prog], Node],
    body: Sequence[Value],
    step: Callable[[], Node],
) -> Node:
    prog = _open_prog(expander, [_AGAIN, *body])
    _fill(expander, prog, [_AGAIN])
    prog.segments[-1].append(begin(_jumped_in(prog)))
    _fill(expander, prog, body)
    prog.segments[-1] += step(), Go(prog, _AGAIN)
    return _close_prog(expander)


def _open_prog(expander: Expander, statements: Sequence[Value]) -> Prog:
    prog = Prog(expander.bind(), {}, [[]])
    for number, tag in enumerate([each for each in statements if type(each) is not Cons], 1):
        prog.tags.setdefault(tag, number)
    expander.progs = [*expander.progs, prog]
    return prog


def _fill(expander: Expander, prog: Prog, statements: Sequence[Value]) -> None:
    for statement in statements:
        if type(statement) is Cons:
            prog.segments[-1].append(expander.term(statement))
        else:
            prog.segments.append([])


def _close_prog(expander: Expander) -> Prog:
    *expander.progs, prog = expander.progs
    return prog


def _jumped_in(prog: Prog) -> Prog:
    if prog.first_jump is None:
        prog.first_jump = len(prog.segments) - 1
    return prog
