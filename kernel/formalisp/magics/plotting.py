"""The magic `%plot`: its range, and its terms as functions of one variable."""

from __future__ import annotations

import math
import re
from collections.abc import Callable

from formalisp import views
from formalisp.magics.magic import Request
from formalisp.source import notations
from formalisp.source.code import Code
from formalisp.source.mistakes import Mistake
from formalisp.views import Bundle

_FOR = re.compile(r"(?<![\w-])for(?![\w-])", re.IGNORECASE)
_RANGE = re.compile(
    r"for\s+(?P<name>[^\W\d_][\w']*)\s*(?::=|←|<-|=)(?P<low>.+?)\buntil\b(?P<high>.+)",
    re.IGNORECASE | re.DOTALL,
)
_USUAL_RANGE = -5.0, 5.0
_VAST = 1e150  # differences and products of what is smaller cannot overflow
_EXAMPLES = {
    notations.ALGOL: "%plot sin(X), X/2 for X := -3 until 3",
    notations.INTERNAL: "%plot (TIMES X X), SIN for X := -3 until 3",
    notations.EXTERNAL: "%plot x↑2, sin x for x := -3 until 3",
}


def plot(request: Request) -> list[Bundle]:
    code, variable, (low, high) = request.code, None, _USUAL_RANGE
    example = f"Write it like this: {_EXAMPLES[request.notation]}"
    if start := _FOR.search(code.text):
        found = _RANGE.match(code.text, start.start())
        if not found or re.search(r"\bstep\b", found["low"]):
            raise Mistake("The range of a plot has a name and two ends, and no step.", hint=example)
        low, high = sorted(_end(request, _part(code, *found.span(end))) for end in ("low", "high"))
        code, variable = _part(code, 0, start.start()), found["name"]
    if high - low <= max(1e-9 * abs(low), 1 / _VAST):
        raise Mistake("The two ends of the range are too close together to plot between them.")
    if not code.text.strip():
        raise Mistake("There is nothing to plot.", hint=example)
    with request.language.curves(code, variable) as (name, terms):
        functions = [(label, _Partial(label, function)) for label, function in terms]
        bundle = views.plot(functions, name, low, high)
    for _, function in functions:
        function.require_a_value()
    return [bundle]


def _part(code: Code, start: int, end: int) -> Code:
    """Blanks stand for what comes before it, so that columns hold."""
    text = re.sub(r".", " ", code.text[:start]) + code.text[start:end]
    return Code(text, code.origin, code.first_line)


def _end(request: Request, code: Code) -> float:
    terms = request.language.terms(code)
    number = request.language.number(terms[0][1]) if len(terms) == 1 else None
    if number is None or abs(number) > _VAST:
        raise Mistake("Each end of the range must be a number of modest size.", place=code.start())
    return float(number)


class _Partial:
    """A function that gives None where a term makes a mistake, such as to divide by zero."""

    def __init__(self, label: str, function: Callable[[float], float]) -> None:
        self._label, self._function = label, function
        self._values = 0
        self._mistake: Mistake | None = None

    def __call__(self, x: float) -> float | None:
        try:
            y = self._function(x)
        except Mistake as mistake:
            if mistake.is_limit:
                raise
            self._mistake = self._mistake or mistake
            return None
        if abs(y) > _VAST or math.isnan(y):
            return None
        self._values += 1
        return float(y)

    def require_a_value(self) -> None:
        if self._values < 2:  # X×Y has one, at 0
            mistake = self._mistake or Mistake("The values are too large to draw.")
            mistake.hints.append(f"{self._label} has no curve to draw in this range.")
            raise mistake
