"""Errors and early exits."""

from collections.abc import Sequence

from lisp.catalog import builtin, special
from lisp.compiler.expander import Expander
from lisp.compiler.support import FAULTS, Escape, Throw
from lisp.compiler.tree import TRUE, Call, Catch, Constant, If, Node, Thunk
from lisp.errors import Mistake
from lisp.runtime.machine import Machine
from lisp.syntax.internal.printer import to_text
from lisp.values.data import NIL, Cons, Function, String, Symbol, T, Value, cons, elements

_LONGEST_MESSAGE = 1000


class _Err(Mistake):
    def __init__(self, value: Value) -> None:
        super().__init__("ERR was called with {0}, and no ERRSET was there to catch it.", value)
        self.value = value


@special("*CATCH")
def _star_catch(expander: Expander, tag: Value, *body: Value) -> Node:
    """The value of the body, or the value thrown to the tag, or to one of a list of tags.

    (*CATCH 'OUT (LIST 1 (*THROW 'OUT 2))) ⇒ 2
    """
    return Catch(expander.term(tag), expander.body(body))


@special("CATCH")
def _catch(expander: Expander, term: Value, *tag: Value) -> Node:
    """Like *CATCH, but the tag comes last and is not evaluated. With no tag it catches any THROW.

    (CATCH (LIST 1 (THROW 2 OUT)) OUT) ⇒ 2
    """
    if tag and (not _is_tag(tag) or expander.quoted(term) is not None):
        return _star_catch(expander, term, *tag)
    return Catch(Constant(tag[0] if tag else NIL), expander.term(term))


def _is_tag(operands: Sequence[Value]) -> bool:
    return len(operands) == 1 and isinstance(operands[0], Symbol)


@builtin("*THROW")
def _star_throw(machine: Machine, tag: Value, value: Value) -> Value:
    """Leaves the innermost *CATCH or CATCH that has the tag, with the value.

    (*CATCH 'OUT (MAPC '(LAMBDA (X) (AND (NUMBERP X) (*THROW 'OUT X))) '(A 7 B))) ⇒ 7
    """
    catcher = _catcher(machine, tag)
    if catcher is None:
        raise Mistake("No CATCH is waiting for a THROW to the tag {0}.", tag)
    raise Throw(catcher, value)


@special("THROW")
def _throw(expander: Expander, term: Value, tag: Value = NIL) -> Node:
    """Like *THROW, but the tag comes last and is not evaluated.

    (CATCH (PLUS 1 (THROW 5 OUT)) OUT) ⇒ 5
    """
    # Later Lisps write (THROW 'TAG value). Where it could be either, the CATCH in force decides.
    if not isinstance(tag, Symbol):
        return expander.builtin_call("*THROW", expander.term(term), expander.term(tag))
    value = expander.term(term)
    throw = expander.builtin_call("*THROW", Constant(tag), value)
    quoted = expander.quoted(term)
    if not isinstance(quoted, Symbol):
        return throw
    is_later_order = Call(_is_later_order, [Constant(quoted), Constant(tag)])
    return If(is_later_order, expander.builtin_call("*THROW", value, expander.term(tag)), throw)


def _is_later_order(machine: Machine, first: Symbol, second: Symbol) -> Value:
    by_first = _catcher(machine, first)
    is_named = by_first is not None and by_first.car is not NIL
    return T if is_named and (second is NIL or _catcher(machine, second) is None) else NIL


def _catcher(machine: Machine, tag: Value) -> Cons | None:
    catcher = machine.environment.catchers.value
    while type(catcher) is Cons:
        own = catcher.car
        if own is tag or own is NIL or tag is NIL:
            return catcher
        if tag in elements(own) if type(own) is Cons else own == tag:
            return catcher
        catcher = catcher.cdr
    return None


@special("UNWIND-PROTECT")
def _unwind_protect(expander: Expander, term: Value, *cleanup: Value) -> Node:
    """The value of the term. The cleanup is run afterwards, even after a THROW, GO or error.

    (CATCH (UNWIND-PROTECT (THROW 1) (SETQ X 'TIDY))) X ⇒ TIDY
    """
    return Call(_protecting, [Thunk(expander.term(term)), Thunk(expander.body(cleanup))])


def _protecting(body: Function, cleanup: Function) -> Value:
    # Not `finally`: an interrupt must not start more of the program.
    try:
        value = body()
    except (*FAULTS, Escape):
        cleanup()
        raise
    cleanup()
    return value


@special("ERRSET")
def _errset(expander: Expander, term: Value, prints: Value = T) -> Node:
    """A list of the term's value, or NIL after an error, which is printed unless prints is NIL.

    (LIST (ERRSET (CAR '(A)) NIL) (ERRSET (CAR 'A) NIL)) ⇒ ((A) NIL)
    """
    return Call(_trying, [expander.term(prints), Thunk(expander.term(term))])


def _trying(machine: Machine, prints: Value, body: Function) -> Value:
    try:
        return cons(body(), NIL)
    except _Err as err:
        return err.value
    except FAULTS as fault:
        if prints is not NIL:
            machine.console.write_line(f";{machine.word_fault(fault)}")
        return NIL


@builtin("ERR")
def _err(value: Value = NIL, _later: Value = NIL) -> Value:
    """Leaves the innermost ERRSET, which then has this value.

    (ERRSET (ERR 'OOPS)) ⇒ OOPS
    """
    raise _Err(value)


@builtin("ERROR")
def _error(*message_and_data: Value) -> Value:
    """Stops the program with a message, which the other arguments follow.

    (ERRSET (ERROR "No such element:" 'X) NIL) ⇒ NIL
    """
    texts = [
        to_text(part, _LONGEST_MESSAGE, readably=position > 0 and type(part) is not String)
        for position, part in enumerate(message_and_data)
    ]
    raise Mistake("{0}", " ".join(texts).strip() or "The program called ERROR.")


@special("ASSERT")
def _assert(expander: Expander, test: Value, *message_and_data: Value) -> Node:
    """T if the test is not NIL. Otherwise it is an error, with the message if there is one.

    (ASSERT (EQUAL (REVERSE '(A B)) '(B A))) ⇒ T
    """
    holds = expander.term(test)
    if message_and_data:
        return If(holds, TRUE, expander.builtin_call("ERROR", *expander.terms(message_and_data)))
    return If(holds, TRUE, Call(_refute, [Constant(test)]))


def _refute(test: Value) -> Value:
    raise Mistake("The assertion {0:term} does not hold.", test)
