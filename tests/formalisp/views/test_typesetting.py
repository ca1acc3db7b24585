"""Mathematics, terms and steps in LaTeX."""

import re

import pytest
from hypothesis import given, settings

import lisp
from formalgol.values.formulae import Formula
from formalisp import views
from lisp.values.data import make_list
from support.random_formulae import X, formulae, operation
from support.values import algol, algol_value, lisp_value, quoted


def tex(bundle):
    """Without what only adjusts the spacing, and without the braces round a single symbol."""
    source = bundle["text/latex"].removeprefix(r"$\displaystyle ").removesuffix("$")
    source = re.sub(r"\\[,;]|\\(displaystyle|enspace|q?quad|bigg[lr]|Bigg[lr])|\{\}", "", source)
    source = re.sub(r"(?<![\^_}])(?<!\\frac)\{(\\[a-z]+|[-:<>.])\}", r"\1", source).replace(
        "{.}", "."
    )
    return source.replace(" ", "")


@pytest.mark.parametrize(
    ("term", "expected"),
    [
        ("(PLUS (TIMES X Y) X 3)", "xy+x+3"),
        ("(EXIST X (ALL Y (IMPLIES (P X) (P Y))))", r"\exists x:\forall y:[P(x)\supset P(y)]"),
        ("(INTEGRAL 0 ∞ (TIMES (EXP (TIMES I X Y)) (F X)) X)", r"\int_{0}^{\infty}e^{ixy}f(x)dx"),
        ("(QUOTIENT 2 (POWER (PLUS X (MINUS Y)) 3))", r"\frac{2}{(x+(-y))^{3}}"),
        ("(PLUS -2 (MINUS 2) (TIMES X (POWER Y 3.3)))", "-2+(-2)+xy^{3.3}"),
        ("(+ (* X Y Z) (* 3 (↑ (+ U V) -3)))", "xyz+3(u+v)^{-3}"),
        ("(/ (- (* X Y) (* Y X)) (+ (* X Y) (* Y X)))", r"\frac{xy-yx}{xy+yx}"),
        ("(- (- A B) (- C D))", "(a-b)-(c-d)"),
        ("(/ A B C)", r"\frac{\frac{a}{b}}{c}"),
        ("(TIMES 2 3)", r"2\times3"),
        ("(POWER -2 ALPHA1)", r"(-2)^{\alpha_{1}}"),
        ("(NOT (LESSP X 1))", r"\neg(x<1)"),
        ("(POWER X)", r"\mathit{power}(x)"),
        ("(INTEGRAL (PLUS X 1) X)", r"\int(x+1)dx"),
    ],
)
def test_cambridge_polish(term, expected):
    assert tex(views.math(quoted(term))) == expected.replace(" ", "")


@pytest.mark.parametrize(
    ("term", "reason"),
    [
        ("'((A) B)", "does not start with the name"),
        ("'(PLUS X . Y)", "does not end in NIL"),
        ("(SETQ L (LIST 'F 'X)) (RPLACD (CDR L) L) L", "circular"),
        ("(SETQ L (LIST 'F 'X)) (RPLACA (CDR L) L) L", "circular"),
    ],
)
def test_a_list_that_is_no_formula_is_refused(term, reason):
    with pytest.raises(views.ViewError, match=reason):
        views.math(lisp_value(term))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("3 × sin(X) + (Y/5 + 3.2)↑2", r"3\sin(X)+(\frac{Y}{5}+3.2)^{2}"),
        ("sqrt(X + 1)", r"\sqrt{X+1}"),
        ("2 .× 3", r"2\times3"),
        ("X × 2 × 3", r"X\times2\times3"),
        ("6 .× (1 ./ 2)", r"6\times\frac{1}{2}"),
        ("X × (Y + 1)", r"X\times(Y+1)"),
        ("alpha1 × rate", r"\alpha_{1}\times\mathit{rate}"),
        ("X ÷ Y × Z", r"X\div Y\times Z"),
        ("(X < Y) = Z", "(X<Y)=Z"),
        ("X↑Y↑2", "(X^{Y})^{2}"),
        ("X↑(Y↑2)", "X^{Y^{2}}"),
        ("(X/Y)↑2", r"(\frac{X}{Y})^{2}"),
        ("X + (Y + Z)", "X+(Y+Z)"),
        ("1.5e-7 × X", r"1.5\times10^{-7}\times X"),
        (".if X < 1 then X else Y", r".\mathbf{if}X<1\mathbf{then}X\mathbf{else}Y"),
        ("A:any × 1 → .A", r"A:\mathbf{any}\times1\rightarrow.A"),
    ],
)
def test_formulae(formula, expected):
    assert tex(views.algol_value(algol_value(formula), diagram=False)) == expected.replace(" ", "")


def structure(formula):
    if not isinstance(formula, Formula):
        return formula
    return formula.head, *map(structure, formula.operands)


def read_back(source):
    """The formula that a reader of mathematics would see, in the language's own notation."""
    group = r"\{([^{}]*)\}"
    source = re.sub(r"\\times", "×", source)
    while "{" in source:
        source = re.sub(rf"\\frac{group}{group}", r"((\1)/(\2))", source)
        source = re.sub(rf"\\sqrt{group}", r"√(\1)", source)
        source = re.sub(rf"\^{group}", r"↑(\1)", source)
    source = re.sub(r"(?<=[XY\d)])(?=[XY(√])", "×", source)
    return algol_value(source.replace("√", "sqrt"))


@settings(max_examples=100)
@given(formulae("+-×/↑", ["-", "sqrt"], most=7))
def test_typesetting_never_changes_the_structure(formula):
    assert structure(read_back(tex(views.math(formula)))) == structure(formula)


def test_a_long_formula_breaks_before_its_loosest_operators():
    formula = algol_value("F ← X; integer i; for i ← 1 step 1 until 40 do F ← F + i×(X - i); F")
    first, *others = tex(views.math(formula)).split("\\\\\n")
    assert first.startswith(r"\begin{aligned}&X+1(X-1)")
    assert len(others) > 3
    assert all(line.startswith("&+") for line in others)


def test_a_product_that_breaks_gets_its_sign_back():
    formula = algol_value("F ← X - 0; integer i; for i ← 1 step 1 until 30 do F ← F×(X - i); F")
    _, *others = tex(views.math(formula)).split("\\\\\n")
    assert others
    assert all(line.startswith(r"&\times(") for line in others)


@pytest.mark.parametrize("sign", "+/↑")
@pytest.mark.parametrize("shape", ["left", "right", "shared"])
def test_a_vast_formula_is_cut_off_and_comes_in_pieces_that_mathjax_accepts(sign, shape):
    formula = X
    for _ in range(60 if shape == "shared" else 20_000):
        operands = {"left": (formula, 1), "right": (1, formula), "shared": (formula, formula)}
        formula = operation(sign, *operands[shape])
    bundle = views.algol_value(formula, diagram=True)
    assert "cut off" in bundle["text/latex"]
    assert sum(len(data.encode()) for data in bundle.values()) < 1_000_000
    assert max(map(len, bundle["text/latex"].split("$"))) < 5 * 1024


def test_a_sum_whose_start_is_out_of_reach_shows_its_end():
    formula = X
    for term in range(5000):
        formula = operation("+", formula, term)
    source = tex(views.math(formula))
    assert r"\cdots+4980+4981" in source
    assert "+4999" in source


def test_roots_too_deep_for_the_page_become_calls_that_can_break():
    formula = algol_value("F ← X; integer i; for i ← 1 step 1 until 30 do F ← sqrt(1 + F); F")
    source = tex(views.math(formula))
    assert source.count(r"\sqrt") + source.count(r"\mathrm{sqrt}") == 30
    assert 5 < source.count(r"\sqrt") < 20


def test_a_vast_list_is_cut_off_as_mathematics_too():
    terms = make_list([quoted("PLUS"), *range(100_000)])
    assert "cut off" in views.math(terms)["text/latex"]


def test_a_schema_has_a_line_for_each_production():
    bundle = views.algol_value(algol_value("[X → 1, [Y → 2, Z .→ 3]]"), diagram=True)
    assert bundle["text/plain"] == "[X → 1, [Y → 2, Z .→ 3]]"
    assert [line.count("rightarrow") for line in bundle["text/latex"].split("\n")] == [1, 1, 1]


def test_a_printed_line_keeps_its_words():
    bundle = views.printed_line(["50% of", algol_value("X/2"), 3.0])
    assert bundle["text/plain"] == "50% of X/2 3"
    assert tex(bundle) == r"\text{50}\%\text{}\text{of}\frac{X}{2}3"


@pytest.mark.parametrize(
    ("term", "expected"),
    [
        ("(CONS (CAR U) '(A B))", r"\mathbf{a}{u}.\mathtt{(A}\mathtt{B)}"),
        ("(LIST (LESSP 1 2))", r"\langle[\mathrm{1}<\mathrm{2}]\rangle"),
        ("(ALT (POWER 2 (F)))", r"{\mathit{alt}}[\mathrm{2}^{{f}[]}]"),
    ],
)
def test_external_notation_has_the_books_typefaces(term, expected):
    assert tex(views.external(quoted(term))).replace("{<}", "<") == expected


def lisp_steps(definition, term):
    interpreter = lisp.Interpreter()
    interpreter.run(definition, notation="external")
    (read,) = interpreter.read(term, notation="external")
    return views.lisp_steps(lisp.explain(interpreter, read))


def test_a_chain_of_equations_has_a_line_for_each_step():
    bundle = lisp_steps("alt u ← if n u ∨ n d u then u else a u . alt dd u", "alt[(A B C D E)]")
    lines = tex(bundle).split("\n")
    assert len(lines) == bundle["text/plain"].count("\n= ")
    assert lines[-1].endswith(r"=\mathtt{(A}\mathtt{C}\mathtt{E)}\end{aligned}")


def test_an_endless_chain_says_that_it_is_cut_off():
    assert "cut off after" in lisp_steps("f x ← f[x + 1]", "f[0]")["text/latex"]


def algol_steps(text, schema="S ← [A:any × (B:any + C:any) → .A × .B + .A × .C];"):
    return views.algol_steps(algol(schema)[0].explain(text))


def test_a_rewriting_shows_the_production_and_frames_what_it_matched():
    bundle = algol_steps("(1 + X × (Y + 2)) ↓ S")
    assert bundle["text/plain"].split("\n") == [
        "  1 + X×(Y + 2)",
        "      by production 1: A:any×(B:any + C:any) → .A×.B + .A×.C",
        "      at X×(Y + 2)",
        "      with A = X, B = Y, C = 2",
        "⇒ 1 + (X×Y + X×2)",
        "No production applies any more.",
    ]
    assert r"1+\boxed{X\times(Y+2)}" in tex(bundle)


def test_the_frame_may_go_round_the_start_of_a_sum():
    assert r"\boxed{X+0}+Y+Z" in tex(algol_steps("(X + 0 + Y + Z) >> any + 0"))


@pytest.mark.parametrize(
    ("text", "schema", "ending"),
    [
        ("X ↓ S", "S ← [Y → 1];", "No production applies."),
        ("X ↓ S", "S ← [Y → 1, X .→ Y];", "Production 2 stops the schema."),
        ("X ↓ S", "S ← [A:any → .A + .A];", "… cut off after"),
        ("X + 1 == A:any + B:integer", "", "      with A = X, B = 1\nThe test is true."),
        ("X >> integer", "", "      holds no instance of integer\nThe test is false."),
    ],
)
def test_how_an_explanation_ends(text, schema, ending):
    bundle = algol_steps(text, schema)
    assert ending in "\n".join(bundle["text/plain"].split("\n")[-2:])
    assert sum(len(data.encode()) for data in bundle.values()) < 1_000_000
