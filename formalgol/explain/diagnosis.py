"""Makes an AlgolError of whatever stopped a program: its message, its place and the calls."""

from collections.abc import Sequence
from types import TracebackType

from formalgol.errors import AlgolError, Call, Place
from formalgol.limits import Limits
from formalgol.runtime.core.arithmetic import DIVISION_BY_ZERO, OVERFLOW
from formalgol.runtime.core.jumps import Jump
from formalgol.runtime.core.sites import SOURCE_MAP, Site, SourceMap

_INNERMOST_CALLS, _OUTERMOST_CALLS = 15, 5


def as_fault(error: Exception, limits: Limits) -> AlgolError | None:
    """The fault that an exception stands for; None if the program did not cause it."""
    innermost, written, calls = _trace(error.__traceback__)
    if innermost is None and isinstance(error, AlgolError):
        return error
    fault = _fault(error, innermost, calls, limits)
    if fault is not None:
        fault.place = fault.place or _place(written)
        fault.calls = calls
    return fault


def _fault(
    error: Exception, innermost: TracebackType | None, calls: Sequence[Call], limits: Limits
) -> AlgolError | None:
    if isinstance(error, AlgolError):
        return AlgolError(error.message, error.place, hint=error.hint, limit=error.limit)
    if isinstance(error, RecursionError):
        return _too_deep(calls, limits)
    if isinstance(error, MemoryError):
        return AlgolError("The program has run out of memory.")
    if isinstance(error, Jump):
        return AlgolError(
            f"The label {error.label.name} cannot be reached from here: it lies within a for "
            "statement that is not running, or in a cell that has ended (Report 4.6.6)."
        )
    return _python_failure(error, innermost) if innermost else None


def _python_failure(error: Exception, entry: TracebackType) -> AlgolError | None:
    """Why an operation that was left to Python has failed."""
    site = _site(entry)
    if isinstance(error, IndexError | ValueError) and site.explain:
        variables = entry.tb_frame.f_locals
        evidence = [variables[x] if isinstance(x, str) else x for x in site.evidence]
        return AlgolError(site.explain(*evidence), hint=site.hint)
    if isinstance(error, ZeroDivisionError):
        return AlgolError(DIVISION_BY_ZERO)
    return AlgolError(OVERFLOW) if isinstance(error, OverflowError) else None


def _too_deep(calls: Sequence[Call], limits: Limits) -> AlgolError:
    deepest = max(calls[:_INNERMOST_CALLS], key=lambda call: call.times, default=None)
    subject = f"The recursion of {deepest.name}" if deepest else "The recursion"
    return AlgolError(
        f"{subject} is too deep: it has passed the limit of {limits.depth:,} calls in progress.",
        hint="Does it always reach a case that ends it?",
        limit="depth",
    )


def _trace(
    entry: TracebackType | None,
) -> tuple[TracebackType | None, TracebackType | None, list[Call]]:
    """The innermost entries in compiled code and in the user's, and the calls that led there."""
    # There may be millions of entries, so places are looked up only for the few that are kept.
    names: list[str] = []
    callers: list[TracebackType | None] = []
    times: list[int] = []
    caller: TracebackType | None = None
    innermost: TracebackType | None = None
    previous: tuple[object, ...] = ()
    while entry is not None:
        frame = entry.tb_frame
        if source_map := frame.f_globals.get(SOURCE_MAP):
            innermost = entry
        if source_map and not source_map.is_library:
            if name := source_map.procedures.get(frame.f_code.co_name):
                call = (name, caller.tb_lasti, caller.tb_frame.f_code) if caller else (name,)
                if call == previous:
                    times[-1] += 1
                else:
                    names.append(name)
                    callers.append(caller)
                    times.append(1)
                previous = call
            caller = entry
        entry = entry.tb_next
    order = range(len(names) - 1, -1, -1)
    kept = [*order[:_INNERMOST_CALLS], *order[_INNERMOST_CALLS:][-_OUTERMOST_CALLS:]]
    return innermost, caller, [Call(names[i], _place(callers[i]), times[i]) for i in kept]


def _site(entry: TracebackType) -> Site:
    source_map: SourceMap = entry.tb_frame.f_globals[SOURCE_MAP]
    return source_map.sites[max(entry.tb_lineno or 0, 0)]


def _place(entry: TracebackType | None) -> Place | None:
    return _site(entry).place if entry else None
