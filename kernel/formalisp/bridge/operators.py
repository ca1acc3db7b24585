"""Each operator of a formula, and the atoms that head its list in Cambridge Polish."""

# The first atom is the one that is written; all are read.
BINARY = {
    "+": ("PLUS", "+"),
    "-": ("DIFFERENCE", "-"),
    "×": ("TIMES", "*"),
    "/": ("QUOTIENT", "/"),
    "↑": ("POWER", "EXPT", "↑", "^"),
    "<": ("LESSP", "<"),
    "≤": ("LESSEQP", "<="),
    "=": ("EQUAL", "="),
    "≥": ("GREATEREQP", ">="),
    ">": ("GREATERP", ">"),
    "∧": ("AND",),
    "∨": ("OR",),
    "⊃": ("IMPLIES",),
    "≡": ("EQUIV",),
}
UNARY = {
    "-": ("MINUS", "-"),
    "+": ("PLUS", "+"),
    "¬": ("NOT",),
    "sin": ("SIN",),
    "cos": ("COS",),
    "exp": ("EXP",),
    "ln": ("LOG", "LN"),
    "sqrt": ("SQRT",),
    "arctan": ("ATAN", "ARCTAN"),
    "abs": ("ABS",),
    "sign": ("SIGN",),
    "entier": ("FIX", "ENTIER"),
}
ASSOCIATIVE = ("+", "×", "∧", "∨")
LOGICAL = ("∧", "∨", "⊃", "≡", "¬")
