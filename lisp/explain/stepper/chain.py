"""Takes a term step by step to its value, and says why if it cannot."""

from collections.abc import Iterator, Sequence
from typing import Protocol

from lisp.catalog import BUILTINS
from lisp.errors import LispError
from lisp.explain.stepper.calls import Calls
from lisp.explain.stepper.display import Display
from lisp.explain.stepper.explanation import Explanation
from lisp.explain.stepper.macros import Macros
from lisp.explain.stepper.reduction import InBrief, InFull
from lisp.explain.stepper.substitution import Substitution
from lisp.explain.stepper.terms import Blocked, Captured, Datum, TooLarge, as_data
from lisp.explain.wording import spell
from lisp.limits import room_to_recurse
from lisp.runtime.machine import Machine
from lisp.syntax.internal.printer import to_text
from lisp.syntax.pieces import Piece, joined
from lisp.syntax.source import Term
from lisp.values.data import Cons, Symbol, Value

MOST_STEPS = 150
_MOST_CHARACTERS = 60_000


class Interpreter(Protocol):
    """What the stepper needs of the interpreter, which stands on a higher floor."""

    machine: Machine

    def evaluate(self, term: Term) -> Value | None: ...


def explain(interpreter: Interpreter, term: Term, *, every_step: bool = False) -> Explanation:
    """The chain of equations from a term to its value: a line for each call, or for every step.

    Nothing in the interpreter changes. A term with side effects raises LispError.
    """
    try:
        return _explain(interpreter, term, every_step, fill_lambdas=True)
    except Captured:
        return _explain(interpreter, term, every_step, fill_lambdas=False)


def _explain(
    interpreter: Interpreter, term: Term, every_step: bool, *, fill_lambdas: bool
) -> Explanation:
    macros = Macros(interpreter.machine)
    substitution = Substitution(interpreter.machine, macros.expansion, fill_lambdas=fill_lambdas)
    lines: list[Sequence[Piece]] = []
    notation = term.source.notation
    characters = 0
    try:
        with room_to_recurse(interpreter.machine.limits):
            for line in _lines(substitution, term, every_step):
                characters += len(joined(line))
                if lines and (len(lines) > MOST_STEPS or characters > _MOST_CHARACTERS):
                    raise TooLarge
                lines.append(line)
    except (TooLarge, MemoryError, RecursionError):
        if not lines:
            raise LispError("This term is too large to show step by step.", term.place) from None
        return Explanation(lines, notation, cut_off=True)
    except Blocked as blocked:
        obstacle = blocked.unexplained
    else:
        return Explanation(lines, notation, cut_off=False)
    if obstacle is None and (mistake := _mistake_in(interpreter, term)):
        return Explanation(lines, notation, cut_off=False, mistake=mistake)
    raise _refusal(term, obstacle)


def _lines(substitution: Substitution, term: Term, every_step: bool) -> Iterator[Sequence[Piece]]:
    display = Display(term)
    reduction = (InFull if every_step else InBrief)(Calls(substitution))
    expression = substitution.body([term.form], {})
    yield (given := display.given(term.form))
    # The values of variables and the expansions of macros come first, if there are any.
    if joined(line := display.line(expression)) != joined(given):
        yield line
    while not isinstance(expression, Datum):
        expression = reduction.step(expression)
        yield display.line(expression)
    as_data(expression)


def _mistake_in(interpreter: Interpreter, term: Term) -> LispError | None:
    """The steps came to a mistake before any side effect, so running the term does no harm."""
    try:
        interpreter.evaluate(term)
    except LispError as mistake:
        return mistake
    return None


def _refusal(term: Term, obstacle: Value | None) -> LispError:
    notation = term.source.notation
    if isinstance(obstacle, Symbol) and _defines(obstacle, term):
        hint = "Run the definition by itself, then ask for the steps of a call."
        return LispError("A definition has no steps.", term.place, hint=hint)
    if isinstance(obstacle, Symbol):
        what = spell(obstacle, notation)
    else:
        what = "this term" if obstacle is None else to_text(obstacle, 60)
    trace = "trace[f]" if notation == "external" else "(TRACE F)"
    return LispError(
        f"A chain of equations cannot explain {what}. It follows functions, macros, "
        "conditionals and λ, but no side effects, loops or other special forms.",
        term.place,
        hint=f"Use %calls instead, or TRACE: after {trace}, each call of that function is printed.",
    )


def _defines(operator: Symbol, term: Term) -> bool:
    if term.source.notation == "external" and operator.name == "SETQ":
        return isinstance(term.form, Cons) and term.form.car is operator
    return operator in BUILTINS and BUILTINS[operator].is_definition
