"""Long terms are read and written, and those nested past the limit are refused."""

import pytest

from lisp.limits import Limits
from lisp.syntax.external import to_external
from lisp.syntax.internal.pretty import pretty
from lisp.syntax.internal.printer import to_text
from support.external import forms, mistake_in, normal, translated

NESTED = {
    "calls": lambda count: "f[" * count + "x" + "]" * count,
    "lists": lambda count: "<" * count + "x" + ">" * count,
    "constants": lambda count: "(" * count + ")" * count,
    "selectors": lambda count: "d " * count + "x",
    "conses": lambda count: "x . " * count + "x",
    "differences": lambda count: "x - " * count + "x",
    "negations": lambda count: "¬" * count + "x",
    "factorials": lambda count: "x" + "!" * count,
    "lambdas": lambda count: "λx: " * count + "x",
    "conditionals": lambda count: "if p then " * count + "x",
}
LONG = {
    "clauses": "if x = 0 then 0" + " else if x = 1 then 1" * 2000,
    "sum": "x" + " + 1" * 5000,
    "list": "<x" + ", 1" * 5000 + ">",
}


@pytest.mark.parametrize("shape", NESTED)
def test_deep_terms_go_there_and_back(shape):
    (form,) = forms(NESTED[shape](1500))
    assert translated(to_external(form)) == normal(pretty(form)) == to_text(form)


@pytest.mark.parametrize("shape", NESTED)
def test_nesting_past_the_limit_is_refused(shape):
    mistake = mistake_in(NESTED[shape](600), Limits(nesting=500))
    assert mistake.limit == "nesting"
    assert "500" in mistake.message


@pytest.mark.parametrize("shape", LONG)
def test_length_is_not_nesting(shape):
    (form,) = forms(LONG[shape], Limits(nesting=10))
    assert translated(to_external(form)) == to_text(form)
