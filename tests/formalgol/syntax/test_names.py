"""What a word is depends on what is declared: in earlier cells, in outer blocks, or further on."""

import pytest

from formalgol.syntax.spelling import EXTENSION_WORDS, WORD_OPERATORS
from support.outline import read


@pytest.mark.parametrize("word", [*EXTENSION_WORDS, *WORD_OPERATORS])
@pytest.mark.parametrize(
    "program",
    [
        "begin integer ?, i; ? := ? - 1; for ? := ? step ? until ? do i := (?) + ? end",
        "begin procedure p; ?[1] := ?[?[2]]; array ?[1:2]; p end",
        "begin procedure p; ?(?(1)); real procedure ?(x); ? := x; ?(1) end",
        "begin procedure p(?); value ?; real ?; ? := -?; p(1) end",
        "begin switch s := ?; goto ?; if true then ?: goto ? end",
    ],
)
def test_words_give_way_to_declared_names(word, program):
    plain = read(program.replace("?", "name_"))
    assert read(program.replace("?", word)) == plain.replace("name_", word)


def test_a_word_gives_way_only_in_the_scope_of_the_name():
    assert read("begin integer any; p(any) end; any").endswith("[any])]); <any>")
    assert read("procedure p(any); q(any); any").endswith("[any])); <any>")
    assert read("procedure p; any: goto any; any").endswith("Goto(any))); <any>")
    assert read("any", other="any") == "any"
    assert read("any", other="Any") == "<any>"


def test_form_declares_even_where_it_is_a_name():
    assert read("form F", other="form") == "VariableDeclaration(form False [F])"


def test_bars_are_an_operator_class_only_around_a_symbol():
    assert read("a |R| b", symbol="R") == "ClassOperation(R False a b)"
    assert read("a |R| b", other="R") == "((a ∨ R) ∨ b)"
    assert "ClassOperation" in read("procedure p; F ← a |R| b; symbol R")
    assert "ClassOperation" in read("procedure p(R); symbol R; F ← a |R| b")
    assert "ClassOperation" not in read("procedure p(R); F ← a |R| b", symbol="R")
    assert "ClassOperation" not in read("begin Boolean R; F ← a |R| b end", symbol="R")


@pytest.mark.parametrize(
    "name", ["loop count", "x 1", "number of items", "not found", "step size", "symbol table"]
)
def test_names_with_spaces(name):
    program = "begin real ?; procedure p(? b); ?\t:= ? b; L ?: for ? := ? step ? until 1 do end"
    assert read(program.replace("?", name)) == read(program.replace("?", name.replace(" ", "")))


def test_a_name_with_spaces_from_an_earlier_cell():
    assert read("number of items + 1", other="numberofitems") == "(numberofitems + 1)"


def test_words_that_have_a_meaning_apart_are_not_joined():
    assert read("a or b", other="a b aorb") == "(a ∨ b)"
    assert read("eval F", form="F evalF") == "Evaluation([] F [])"
    assert read("N th of S", other="N Nth") == "Selection(Ordinal(N _) S)"


def test_standard_names_with_spaces():
    assert read("out real(1, max real)") == read("outreal(1, maxreal)")


def test_a_capitalized_everyday_word_can_be_a_name():
    assert read("real Step; for x := 1 step Step until 2 do;").endswith(
        "For(x [StepUntil(1 Step 2)] Dummy())"
    )
