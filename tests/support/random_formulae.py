"""Random formulae for property tests, and their exact values."""

from fractions import Fraction

from hypothesis import strategies as st

from formalgol.runtime.formulae.variables import FormVariable
from formalgol.values.formulae import Formula, Name, Operation

X, Y = FormVariable("X").name, FormVariable("Y").name


def operation(head, *operands):
    return Operation(head, operands)


def formulae(binary, unary=(), leaves=(X, Y, 1, 2, 3), most=12):
    """Formulae with these operators, in which no operator has constants alone."""

    def larger(parts):
        named = parts.filter(lambda part: isinstance(part, Formula))
        heads = st.sampled_from(binary)
        choices = [
            st.builds(operation, heads, named, parts),
            st.builds(operation, heads, parts, named),
        ]
        if unary:
            choices.append(st.builds(operation, st.sampled_from(unary), named))
        return st.one_of(choices)

    return st.recursive(st.sampled_from(leaves), larger, max_leaves=most)


def exact_value(formula, point):
    """The value of a rational formula, as a fraction. It raises ZeroDivisionError at a pole."""
    if isinstance(formula, Name):
        return point[formula.head]
    if not isinstance(formula, Formula):
        return Fraction(formula)
    match formula.head, [exact_value(operand, point) for operand in formula.operands]:
        case "-", [u]:
            return -u
        case "+", [u, v]:
            return u + v
        case "-", [u, v]:
            return u - v
        case "×", [u, v]:
            return u * v
        case "/", [u, v]:
            return u / v
        case "↑", [u, v]:
            return u**v
    raise ValueError(formula.head)


def parts_of(formula, path=()):
    """Each part with its path: outer before inner, and right before left."""
    yield path, formula
    if isinstance(formula, Formula):
        for index in reversed(range(len(formula.operands))):
            yield from parts_of(formula.operands[index], (*path, index))
