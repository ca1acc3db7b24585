"""`Derv(F, X)`: the derivative, simplified as by `eval` (section 6).

Each rule takes the operands u and v and their derivatives du and dv. A shared node is
differentiated once, and the result shares it too.
"""

from collections.abc import Callable

from formalgol.errors import AlgolError
from formalgol.runtime.core.conversion import mention, to_form
from formalgol.runtime.formulae.evaluation import Simplifier
from formalgol.runtime.formulae.simplification import simplest
from formalgol.runtime.formulae.substitution import is_atomic_variable, merged
from formalgol.values.equality import same
from formalgol.values.formulae import Conditional, Formula, Operation, Value, plain


def derivative(formula: Value, variable: Value) -> Value:
    if not is_atomic_variable(variable):
        raise AlgolError(
            f"Derv differentiates with respect to a name, not {mention(variable)}.",
            hint="If the variable X has been given a value, write .X for its name.",
        )
    # A derivative repeats much of the one before it, which need not be differentiated twice.
    return _Differentiator(variable).of_unsimplified(merged(to_form(formula)))


def by_one_rule(node: Value, slope: Callable[[Value], Value]) -> Value:
    """The derivative of an operation or a conditional, given that of each of its parts."""
    if isinstance(node, Conditional):
        condition, *branches = node.operands
        return Conditional("if", (condition, *[slope(branch) for branch in branches]))
    if isinstance(node, Operation) and len(node.operands) == 1 and node.head in _UNARY_RULES:
        (u,) = node.operands
        return _UNARY_RULES[node.head](node, u, slope(u))
    if isinstance(node, Operation) and node.head in _BINARY_RULES:
        u, v = node.operands
        return _BINARY_RULES[node.head](u, v, slope(u), slope(v))
    raise _no_derivative(node)


class _Differentiator:
    def __init__(self, variable: Value) -> None:
        self._variable = variable
        self._simplifier = Simplifier()
        self._done: dict[Formula, Value] = {}

    def of_unsimplified(self, formula: Value) -> Value:
        return self._of(self._simplifier.value_of(formula))

    def _of(self, node: Value) -> Value:
        node = plain(node)
        if isinstance(node, bool):
            raise _no_derivative(node)
        if not isinstance(node, Formula):
            return 0
        if node not in self._done:
            self._done[node] = self._by_rule(node)
        return self._done[node]

    def _by_rule(self, node: Formula) -> Value:
        if isinstance(node, Operation):
            return by_one_rule(node, self._of)
        if is_atomic_variable(node):
            return int(same(node, self._variable))
        if isinstance(node, Conditional):
            return by_one_rule(node, self.of_unsimplified)
        if node.is_pattern:
            raise _no_derivative(node)
        if self._depends(node, set()):
            raise _no_derivative(node, "Apply eval first, to carry out what is postponed.")
        return 0

    def _depends(self, node: Value, seen: set[Formula]) -> bool:
        if not isinstance(node, Formula) or node in seen:
            return False
        seen.add(node)
        found = [self._depends(operand, seen) for operand in node.operands]
        return any(found) or same(node, self._variable)


def _no_derivative(value: Value, hint: str | None = None) -> AlgolError:
    return AlgolError(f"Derv cannot differentiate {mention(value)}.", hint=hint)


def _times(*factors: Value) -> Value:
    product = factors[0]
    for factor in factors[1:]:
        product = simplest("×", product, factor)
    return product


def _over(numerator: Value, denominator: Value) -> Value:
    return simplest("/", numerator, denominator)


def _product_rule(u: Value, v: Value, du: Value, dv: Value) -> Value:
    return simplest("+", _times(du, v), _times(u, dv))


def _quotient_rule(u: Value, v: Value, du: Value, dv: Value) -> Value:
    if dv == 0:
        return _over(du, v)
    return _over(simplest("-", _times(du, v), _times(u, dv)), simplest("↑", v, 2))


def _power_rule(u: Value, v: Value, du: Value, dv: Value) -> Value:
    through_base = _times(v, simplest("↑", u, simplest("-", v, 1)), du)
    if dv == 0 or u == 0:
        return through_base
    return simplest("+", through_base, _times(Operation("↑", (u, v)), simplest("ln", u), dv))


_BINARY_RULES: dict[str, Callable[[Value, Value, Value, Value], Value]] = {
    "+": lambda u, v, du, dv: simplest("+", du, dv),
    "-": lambda u, v, du, dv: simplest("-", du, dv),
    "×": _product_rule,
    "/": _quotient_rule,
    "↑": _power_rule,
    "÷": lambda u, v, du, dv: 0,
}

# Here f is the whole of f(u). A step function has the derivative 0 wherever it has one.
_UNARY_RULES: dict[str, Callable[[Value, Value, Value], Value]] = {
    "+": lambda f, u, du: du,
    "-": lambda f, u, du: simplest("-", du),
    "sin": lambda f, u, du: _times(simplest("cos", u), du),
    "cos": lambda f, u, du: simplest("-", _times(simplest("sin", u), du)),
    "exp": lambda f, u, du: _times(f, du),
    "ln": lambda f, u, du: _over(du, u),
    "sqrt": lambda f, u, du: _over(du, _times(2, f)),
    "arctan": lambda f, u, du: _over(du, simplest("+", 1, simplest("↑", u, 2))),
    "abs": lambda f, u, du: _times(simplest("sign", u), du),
    "sign": lambda f, u, du: 0,
    "entier": lambda f, u, du: 0,
}
