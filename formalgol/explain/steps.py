"""An account of a rewriting, a pattern test or a derivative, in place of its value."""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from formalgol.checker.stand_ins import Explained
from formalgol.errors import AlgolError
from formalgol.patterns import explanation
from formalgol.patterns.rewriting import MOST_STEPS
from formalgol.runtime.formulae.derivative import by_one_rule, derivative
from formalgol.runtime.formulae.evaluation import Simplifier
from formalgol.runtime.formulae.simplification import simplest
from formalgol.runtime.formulae.substitution import is_atomic_variable, transformed
from formalgol.syntax import tree
from formalgol.syntax.symbolic_tree import ContainsTest, InstanceTest, Transformation
from formalgol.values.equality import same
from formalgol.values.formulae import (
    Formula,
    Operation,
    Path,
    Procedure,
    ProcedureFormula,
    Value,
    plain,
    with_operand,
)

#: What the postponed calls of Derv in a `Differentiation` refer to.
STILL_TO_DIFFERENTIATE = Procedure("Derv", lambda values: derivative(*values))

_RULES = {
    ("+", 2): "the sum rule: (u + v)′ = u′ + v′",
    ("-", 2): "the difference rule: (u - v)′ = u′ - v′",
    ("×", 2): "the product rule: (u×v)′ = u′×v + u×v′",
    ("/", 2): "the quotient rule: (u/v)′ = (u′×v - u×v′)/v↑2",
    ("↑", 2): "the general power rule: (u↑v)′ = v×u↑(v - 1)×u′ + u↑v×ln(u)×v′",
    ("+", 1): "the rule for a sign: (+u)′ = u′",
    ("-", 1): "the rule for a sign: (-u)′ = -u′",
}
#: By the operator, and the index of the operand that is constant.
_RULES_WITH_A_CONSTANT = {
    ("×", 0): "the constant multiple rule: (c×u)′ = c×u′",
    ("×", 1): "the constant multiple rule: (u×c)′ = u′×c",
    ("/", 1): "the constant multiple rule: (u/c)′ = u′/c",
    ("↑", 0): "the exponential rule: (c↑u)′ = c↑u×ln(c)×u′",
    ("↑", 1): "the power rule: (u↑n)′ = n×u↑(n - 1)×u′",
}
_FUNCTIONS = {
    "sin": "cos(u)×u′",
    "cos": "-sin(u)×u′",
    "exp": "exp(u)×u′",
    "ln": "u′/u",
    "sqrt": "u′/(2×sqrt(u))",
    "arctan": "u′/(1 + u↑2)",
    "abs": "sign(u)×u′",
}


class RuleStep(NamedTuple):
    """The derivative that was waiting at `path` is taken by the rule, which gives `after`."""

    path: Path | None
    rule: str
    after: Value


class Differentiation(NamedTuple):
    """`Derv(F, X)`. If there are too many steps, the last one stands for all the rest."""

    start: Value
    steps: tuple[RuleStep, ...]


Explanation: TypeAlias = explanation.Explanation | Differentiation


def _last_term(cell: tree.Cell) -> tree.Expression | None:
    term = cell.result.expression if cell.result else None
    while isinstance(term, tree.Parenthesized):
        term = term.inner
    return term


def call_of_derv(cell: tree.Cell) -> tree.FunctionCall | None:
    """The call that ends the cell, if it is spelt as one of Derv."""
    match term := _last_term(cell):
        case tree.FunctionCall(name, [_, _]) if name.text.lower() == "derv":
            return term
    return None


def explaining(cell: tree.Cell) -> tree.Cell:
    """The cell, changed so that its value is the explanation of the expression that ends it."""
    term = _last_term(cell)
    if not isinstance(term, Transformation | InstanceTest | ContainsTest):
        last = term or (cell.items[-1] if cell.items else None)
        raise AlgolError(
            "The steps that can be shown are those of F ↓ S, F == P and F >> P, "
            "and of the standard Derv(F, X).",
            last.place if last else None,
            hint="To rewrite more than a name, put it in parentheses: (X + 1) ↓ S.",
        )
    result = tree.Result(Explained(term, place=term.place), None, place=term.place)
    return tree.Cell(cell.items, result, cell.warnings)


def differentiation(formula: Value, variable: Value) -> Differentiation:
    """Derv's own rules, one at a time, from the outside in and from left to right."""
    result = derivative(formula, variable)
    varying: set[Formula] = set()

    def note_if_varying(node: Formula) -> Value:
        if same(node, variable) or not varying.isdisjoint(node.operands):
            varying.add(node)
        return node

    def waiting(part: Value) -> Value:
        return ProcedureFormula("Derv", STILL_TO_DIFFERENTIATE, (part, variable))

    def slope(part: Value) -> Value:
        return 0 if part not in varying else 1 if same(part, variable) else waiting(part)

    simplified = transformed(Simplifier().value_of(formula), note_if_varying)
    now, steps = waiting(simplified), []
    if not same(simplified, formula):
        steps.append(RuleStep(None, "simplifying as eval does", now))
    while len(steps) < MOST_STEPS and (found := next(_waiting_in(now, (), set()), None)):
        path, part = found
        taken = slope(part) if part not in varying or is_atomic_variable(part) else None
        now = _put(now, path, by_one_rule(part, slope) if taken is None else taken)
        steps.append(RuleStep(path, _rule_for(part, varying), now))
    if not same(now, result):
        rest = "simplifying as eval does" if len(steps) < MOST_STEPS else "many more such steps"
        steps.append(RuleStep(None, rest, result))
    return Differentiation(waiting(formula), tuple(steps))


def _waiting_in(node: Value, path: Path, seen: set[Formula]) -> Iterator[tuple[Path, Value]]:
    if isinstance(node, ProcedureFormula) and node.referent is STILL_TO_DIFFERENTIATE:
        yield path, plain(node.operands[0])
    elif isinstance(node, Formula) and node not in seen and len(seen) < 5000:
        seen.add(node)
        for index, operand in enumerate(node.operands):
            yield from _waiting_in(operand, (*path, index), seen)


def _put(node: Value, path: Path, new: Value) -> Value:
    if not path:
        return new
    assert isinstance(node, Formula)
    node = with_operand(node, path[0], _put(node.operands[path[0]], path[1:], new))
    return simplest(node.head, *node.operands) if isinstance(node, Operation) else node


def _rule_for(part: Value, varying: set[Formula]) -> str:
    """The name of the rule, and after a colon its law."""
    if not isinstance(part, Formula) or part not in varying:
        return "the constant rule: c′ = 0"
    if is_atomic_variable(part):
        return "the rule for the variable itself"
    if not isinstance(part, Operation):
        return "differentiating each branch"
    if part.head in _FUNCTIONS:
        chain = "" if is_atomic_variable(part.operands[0]) else " and the chain rule"
        return f"the rule for {part.head}{chain}: {part.head}(u)′ = {_FUNCTIONS[part.head]}"
    for index, operand in enumerate(part.operands):
        if operand not in varying and (part.head, index) in _RULES_WITH_A_CONSTANT:
            return _RULES_WITH_A_CONSTANT[part.head, index]
    return _RULES.get((part.head, len(part.operands)), "the rule for a step function: u′ = 0")
