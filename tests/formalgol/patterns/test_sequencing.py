"""The schema engine, with all its short cuts, agrees with the rules of 5.4.3 stated naively."""

from hypothesis import given, settings
from hypothesis import strategies as st

from formalgol.patterns.predicates import is_instance
from formalgol.patterns.rewriting import explain_transform
from formalgol.runtime.formulae.building import extractor, production
from formalgol.runtime.formulae.evaluation import evaluate
from formalgol.runtime.formulae.substitution import substitute
from formalgol.runtime.formulae.variables import FormVariable
from formalgol.runtime.lists.descriptions import description
from formalgol.syntax.printer import to_text
from formalgol.values.formulae import Procedure
from formalgol.values.lists import List, Operator, Symbol
from formalgol.values.patterns import ClassOperation, OneOf, Satisfying, TypeWord
from support.random_formulae import X, Y, formulae, operation, parts_of

MOST_STEPS = 12
A, B, C = VARIABLES = [FormVariable(name) for name in "ABC"]
a, b, c = (extractor(variable, TypeWord("any")) for variable in VARIABLES)

SUM_OR_PRODUCT = Symbol("R")
SUM_OR_PRODUCT.description = description(
    [
        (Symbol("operator"), List([Operator("+"), Operator("×")])),
        (Symbol("comm"), List([True, False])),
    ]
)
SUMS_OF_X = Symbol("G")
ANY_SUM_OF_X = OneOf("G", SUMS_OF_X)
SUMS_OF_X.value = List([X, operation("+", ANY_SUM_OF_X, ANY_SUM_OF_X)])
HAS_Y = Satisfying("hasY", Procedure("hasY", lambda values: "Y" in to_text(values[0])))

RULES = [
    (X, Y),
    (Y, 2),
    (3, X),
    (operation("sin", a), A.name),
    (operation("sin", operation("sin", a)), operation("+", A.name, X)),
    (operation("+", a, a), operation("sin", A.name)),
    (operation("+", a, operation("+", b, c)), operation("×", C.name, B.name)),
    (
        operation("×", a, operation("+", b, c)),
        operation("+", operation("×", A.name, B.name), C.name),
    ),
    (operation("×", operation("sin", a), operation("sin", a)), A.name),
    (operation("×", a, TypeWord("integer")), operation("+", A.name, A.name)),
    (operation("+", operation("×", operation("×", a, Y), b), c), B.name),
    (operation("×", operation("+", X, Y), a), operation("sin", A.name)),
    (ClassOperation("R", SUM_OR_PRODUCT, (operation("sin", a), Y)), A.name),
    (operation("sin", ANY_SUM_OF_X), 3),
    (operation("×", extractor(A, HAS_Y), b), B.name),
]
PRODUCTIONS = st.builds(
    lambda rule, arrow: production(arrow, *rule),
    st.sampled_from(RULES),
    st.sampled_from(["→"] * 9 + [".→"]),
)
SCHEMAS = st.lists(
    PRODUCTIONS | st.lists(PRODUCTIONS, min_size=1, max_size=4).map(List), min_size=1, max_size=6
)


def first_due(formula, schema):
    for element in schema:
        parts = list(parts_of(formula))
        if isinstance(element, List):
            parts.sort(key=lambda found: len(found[0]))
        for path, part in parts:
            for rule in element if isinstance(element, List) else [element]:
                if is_instance(part, rule.pattern):
                    return path, rule
    return None


def with_part(formula, path, new):
    if not path:
        return new
    operands = list(formula.operands)
    operands[path[0]] = with_part(operands[path[0]], path[1:], new)
    return operation(formula.head, *operands)


def naive_steps(formula, schema):
    for _ in range(MOST_STEPS):
        due = first_due(formula, schema)
        if due is None:
            return
        path, rule = due
        names, values = [v.name for v in VARIABLES], [v.value for v in VARIABLES]
        formula = with_part(formula, path, evaluate(substitute(names, rule.replacement, values)))
        yield path, to_text(rule), to_text(formula)
        if rule.stops:
            return


@settings(max_examples=600)
@given(formulae(["+", "×"], ["sin"], leaves=(X, X, Y, 3), most=25), SCHEMAS, st.booleans())
def test_each_rewriting_is_the_one_that_is_due(formula, schema, shared):
    if shared:
        formula = operation("×", formula, operation("sin", formula))
    variable = Symbol("S")
    variable.value = List(schema)
    steps = explain_transform(formula, variable, MOST_STEPS).steps
    made = [(step.path, to_text(step.production), to_text(step.after)) for step in steps]
    assert made == list(naive_steps(formula, schema))
