"""The trees of ALGOL 60, and of cells."""

import pytest

from formalgol.syntax import parse_cell, parse_terms
from support.outline import outline, read


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("a - b - c × d / e", "((a - b) - ((c × d) / e))"),
        ("a↑b↑c", "((a ↑ b) ↑ c)"),
        ("-a↑2 × b + c", "((-((a ↑ 2) × b)) + c)"),
        ("a↑-b↑c", "((a ↑ (-b)) ↑ c)"),
        ("a × -b↑c × d", "((a × (-(b ↑ c))) × d)"),
        ("a - -b × c", "(a - (-(b × c)))"),
        ("¬a < -b ∧ c", "((¬(a < (-b))) ∧ c)"),
        ("a ≡ b ⊃ c ⊃ d ∨ e ∧ f", "(a ≡ ((b ⊃ c) ⊃ (d ∨ (e ∧ f))))"),
        ("f(a[i, j], (x))", "FunctionCall(f [Subscripted(a [i j]) Parenthesized(x)])"),
        ("if a then 1 else if b then 2 else 3 + 4", "Conditional([[a 1] [b 2]] (3 + 4))"),
        (
            "if if a then b else c then 1 else 2",
            "Conditional([[Conditional([[a b]] c) 1]] 2)",
        ),
    ],
)
def test_expressions(text, tree):
    assert read(text) == tree


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("a[i] := n := 0", "Assignment([Subscripted(a [i]) n] 0)"),
        ("goto if b then 17 else s[1]", "Goto(Conditional([[b 17]] Subscripted(s [1])))"),
        ("again: 017: 00:", "Labelled([again 17 0] Dummy())"),
        ("begin ; ; end", "Compound([])"),
        ("begin real x; end", "Block([VariableDeclaration(real False [x])] [])"),
        ("if a then else if b then else;", "If([[a Dummy()] [b Dummy()]] Dummy())"),
        (
            "if a then L: else M: if b then;",
            "If([[a Labelled([L] Dummy())]] Labelled([M] If([[b Dummy()]] _)))",
        ),
        (
            "if a then for i := 1 do if b then else;",
            "If([[a For(i [Once(1)] If([[b Dummy()]] Dummy()))]] _)",
        ),
        (
            "for a[i] := 1, 2 step 3 until 4, 5 while b do;",
            "For(Subscripted(a [i]) [Once(1) StepUntil(2 3 4) While(5 b)] Dummy())",
        ),
    ],
)
def test_statements(text, tree):
    assert read(text) == tree


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("own Boolean a, b", "VariableDeclaration(Boolean True [a b])"),
        (
            "array a, b[m:n, 0:1], c[if p then m else n:n]",
            "ArrayDeclaration(real False [ArraySegment([a b] [[m n] [0 1]]) "
            "ArraySegment([c] [[Conditional([[p m]] n) n]])])",
        ),
        ("switch s := L, 2", "SwitchDeclaration(s [L 2])"),
        ("procedure p;;", "ProcedureDeclaration(_ p [] Dummy())"),
    ],
)
def test_declarations(text, tree):
    assert read(text) == tree


def test_a_procedure_heading():
    text = """integer procedure f(a, b, c, d, e, g, h); value a, b;
        real a; Boolean array b; procedure c; label d; switch e; string g; f := 1"""
    [procedure] = parse_cell(f"comment before; {text}; comment after;").items
    assert procedure.source == text
    assert [outline(parameter) for parameter in procedure.parameters] == [
        "Parameter(a True simple real)",
        "Parameter(b True array Boolean)",
        "Parameter(c False procedure _)",
        "Parameter(d False label _)",
        "Parameter(e False switch _)",
        "Parameter(g False string _)",
        "Parameter(h False _ _)",
    ]


def test_a_cell_mixes_declarations_and_statements():
    assert read("x := 1; real y; y := 2; x = y;") == (
        "Assignment([x] 1); VariableDeclaration(real False [y]); Assignment([y] 2); (x = y)"
    )
    assert read("") == read("comment nothing;") == ""


@pytest.mark.parametrize(
    ("text", "statement"),
    [
        ("p(1)", "ProcedureStatement(p [1])"),
        ("if b then p else q", "If([[b ProcedureStatement(p [])]] ProcedureStatement(q []))"),
        ("if b then p else 1", "_"),
        ("(p)", "_"),
    ],
)
def test_a_result_that_reads_as_a_statement_too(text, statement):
    assert outline(parse_cell(text).result.statement) == statement


@pytest.mark.parametrize("text", ["if b then p", "x <- 1", "L: p", "real x", "begin p end"])
def test_cells_without_a_result(text):
    assert parse_cell(text).result is None


def test_terms_come_with_their_texts():
    terms = parse_terms("f(a, b),  x² ;\n[1];")
    assert [(text, outline(term)) for text, term in terms] == [
        ("f(a, b)", "FunctionCall(f [a b])"),
        ("x²", "(x ↑ 2)"),
        ("[1]", "ListExpression([1])"),
    ]
