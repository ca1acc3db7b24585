"""Makes a LispError of whatever stopped a program: its message, its place and the calls."""

from collections import Counter, deque
from collections.abc import Callable, Iterator
from itertools import chain, islice

from lisp.catalog import BUILTINS, is_selector
from lisp.compiler.parameters import arity_of
from lisp.compiler.support import Jump, wrong_count
from lisp.errors import Call, InputEnded, LispError, Mistake, Place, Unbound, Undefined, WrongType
from lisp.explain import advice
from lisp.explain.backtrace import Backtrace, Frame
from lisp.explain.wording import Wording, spell
from lisp.limits import Limits
from lisp.syntax.source import Notation, Sources, Span, Term
from lisp.values.data import LAMBDA, QUOTE, Cons, Symbol, Value, spine
from lisp.values.environment import Environment, is_function_expression

_MOST_CALLS = 8
_MOST_CELLS_SEARCHED = 5000


class Diagnosis:
    def __init__(
        self,
        environment: Environment,
        sources: Sources,
        limits: Limits,
        offer: Callable[[str], str | None],
    ) -> None:
        self.environment = environment
        self.limits = limits
        self.sources = sources
        self.offer = offer  # names the dialect that has a function

    def message(self, fault: BaseException) -> str:
        """The sentence alone, for an error that the program has caught."""
        trace = Backtrace(fault.__traceback__, self.environment.inner)
        who = _who(trace)
        return Wording("internal", who).message(self._mistake(fault, trace, who))

    def error(self, fault: BaseException) -> LispError:
        trace = Backtrace(fault.__traceback__, self.environment.inner)
        who = _who(trace)
        mistake = self._mistake(fault, trace, who)
        found = self._culprit(mistake, trace) or self._whole_term()
        notation: Notation = found[0].source.notation if found else "internal"
        wording = Wording(notation, who)
        forms = list(islice(trace.forms(), 50))
        context = advice.Context(self.environment, self.sources, wording, forms, found)
        return LispError(
            wording.message(mistake),
            mistake.place or _place(found),
            hint=wording.hint(mistake) or self._offer(mistake) or advice.hint(mistake, context),
            calls=self._calls(trace, notation),
            limit=mistake.limit,
        )

    def _offer(self, mistake: Mistake) -> str | None:
        name = mistake.details[0] if isinstance(mistake, Undefined) else None
        if self.environment.has_dialect or not isinstance(name, Symbol):
            return None
        return self.offer(name.name)

    # What went wrong

    def _mistake(self, fault: BaseException, trace: Backtrace, who: Symbol | None) -> Mistake:
        match fault:
            case Mistake():
                return fault
            case AttributeError(name="car" | "cdr"):
                return _not_a_pair(fault.obj, who)
            case InputEnded():
                return Mistake("{who} found that the input has ended.")
            case ZeroDivisionError():
                return Mistake("{who} cannot divide by zero.")
            case ArithmeticError():
                return Mistake("{who} met a number too large for floating point.")
            case RecursionError():
                return self._endless(trace)
            case MemoryError():
                return _out_of_memory(trace)
            case Jump(args=(None, _)):
                return Mistake("RETURN can be used only inside a PROG or a DO.")
            case Jump():
                return Mistake("No PROG or DO around this GO has the tag {0}.", fault.args[0])
        return self._stale_call(trace) or Mistake("{who} cannot use the arguments it was given.")

    def _endless(self, trace: Backtrace) -> Mistake:
        counts: Counter[Symbol] = Counter()
        for frame in trace.frames:
            if name := self._name_of(frame):
                counts[name] += frame.times
        names = [name for name, _ in counts.most_common() if name is not LAMBDA]
        subject = "The recursion in {0:name}" if names else "A recursion"
        return Mistake(
            subject + " went deeper than the limit of {1} calls.",
            names[0] if names else None,
            f"{self.limits.depth:,}",
            hint="Does every call come nearer to a case that needs no further call?",
            limit="depth",
        )

    def _stale_call(self, trace: Backtrace) -> Mistake | None:
        """Code that outlives a definition may call the new one with the old number of arguments."""
        form = next(trace.forms(), None)
        if type(form) is not Cons or not isinstance(form.car, Symbol):
            return None
        definition = self.environment.definitions.get(form.car)
        if not definition or not is_function_expression(definition.value):
            return None
        return wrong_count(form.car, arity_of(definition.value), len(spine(form)[0]) - 1)

    # Where

    def _culprit(self, mistake: Mistake, trace: Backtrace) -> tuple[Term, Span] | None:
        """The name at fault, or else the innermost form that the user wrote."""
        forms = list(islice(trace.forms(), 500))
        if isinstance(mistake, Unbound | Undefined):
            holders = _cells_holding(mistake.details[0], forms[:2], isinstance(mistake, Undefined))
            for cell in islice(holders, 5):
                for term in self.sources:
                    if cell in term.spans.atoms:
                        return term, term.spans.atoms[cell]
        return self._first_written(iter(forms))

    def _whole_term(self) -> tuple[Term, Span] | None:
        term = self.sources.current
        return (term, term.span) if term else None

    def _first_written(self, forms: Iterator[Value]) -> tuple[Term, Span] | None:
        for form in islice(forms, 500):
            if type(form) is Cons:
                for term in self.sources:
                    if form in term.spans.lists:
                        return term, term.spans.lists[form]
        return None

    def _name_of(self, frame: Frame) -> Symbol | None:
        """A macro or a FEXPR is compiled as a LAMBDA expression with no name."""
        if frame.function is not LAMBDA:
            return frame.function
        expression = next(filter(is_function_expression, frame.forms()), None)
        definitions = self.environment.definitions.items()
        return next((name for name, each in definitions if each.value is expression), LAMBDA)

    def _calls(self, trace: Backtrace, notation: Notation) -> list[Call]:
        calls: list[Call] = []
        for index, frame in enumerate(trace.frames):
            if not frame.function or len(calls) >= _MOST_CALLS:
                continue
            if (function := self._name_of(frame) or frame.function) in self.environment.inner:
                continue
            name = spell(function, notation)
            if frame.times > 1:
                _add(calls, Call(name, _place(self._first_written(frame.forms())), frame.times - 1))
            outer = chain.from_iterable(each.forms() for each in trace.frames[index + 1 :])
            _add(calls, Call(name, _place(self._first_written(outer) or self._whole_term()), 1))
        return calls


def _add(calls: list[Call], call: Call) -> None:
    if calls and calls[-1][:2] == call[:2]:
        call = call._replace(times=call.times + calls.pop().times)
    calls.append(call)


def _place(found: tuple[Term, Span] | None) -> Place | None:
    return found[0].source.place(*found[1]) if found else None


def _who(trace: Backtrace) -> Symbol | None:
    """The function at work, by the name that the program uses for it."""
    form, builtin = next(trace.forms(), None), trace.builtin()
    head = form.car if type(form) is Cons and isinstance(form.car, Symbol) else None
    written = BUILTINS.get(head) if head else None
    if builtin is None or (written and (written is builtin or written.is_special)):
        return head
    return builtin.symbol


def _not_a_pair(atom: object, who: Symbol | None) -> Mistake:
    if who is None or not is_selector(who.name):
        return Mistake("{who} needs a list, but came upon the atom {0}.", atom)
    if len(who.name) == len("CAR"):
        return WrongType("a list or a pair", atom)
    return Mistake("{who} came upon the atom {0}, which has no parts.", atom)


def _out_of_memory(trace: Backtrace) -> Mistake:
    function = next((frame.function for frame in trace.frames if frame.function), None)
    wording = f"The program ran out of memory{' in {0:name}' * bool(function)}."
    return Mistake(wording, function, hint="Does a list or a number grow without end?")


def _cells_holding(name: object, forms: list[Value], as_head: bool) -> Iterator[Cons]:
    """The cells within some forms that mention a name, the least deeply nested first."""
    waiting = deque((form, True) for form in forms)
    for _ in range(_MOST_CELLS_SEARCHED):
        if not waiting:
            return
        cell, is_head = waiting.popleft()
        if type(cell) is not Cons or (is_head and cell.car is QUOTE and not as_head):
            continue
        if cell.car is name and (is_head or not as_head):
            yield cell
        waiting.appendleft((cell.cdr, False))
        waiting.append((cell.car, True))
