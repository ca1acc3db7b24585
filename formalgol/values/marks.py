"""Mark, Test and Clear (section 6). The bit belongs to one occurrence of a formula's top node."""

from formalgol.values.formulae import Formula, MarkedConstant, Value, plain


def mark(formula: Value) -> Value:
    if isinstance(formula, (int, float)):
        return MarkedConstant(formula)
    return _with_bit(formula, True)


def clear(formula: Value) -> Value:
    return _with_bit(plain(formula), False)


def is_marked(formula: Value) -> bool:
    return isinstance(formula, Formula) and formula.marked


def _with_bit(formula: Value, marked: bool) -> Value:
    if not isinstance(formula, Formula) or formula.marked == marked:
        return formula
    copy = formula.rebuilt(formula.operands)
    copy.marked, copy.is_pattern = marked, formula.is_pattern
    return copy
