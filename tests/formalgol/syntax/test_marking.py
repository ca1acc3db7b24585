"""Where keywords are marked, no name can disturb one."""

import re

import pytest

from formalgol import Interpreter
from formalgol.syntax import KEYWORDS

MARKINGS = {
    "apostrophes": "'{}'".format,
    "curly": "‘{}’".format,
    "double": '"{}"'.format,
    "underlined": lambda word: "".join(letter + "\u0332" for letter in word),
    "underlined twice": lambda word: "".join(letter + "\u0332\u0332" for letter in word),
    "flexowriter": lambda word: "".join("_" + letter for letter in word),
}
# A word after $ is marked. It has every reserved word, and some of each other sort.
PROGRAM = """$begin $comment ? is a name; $own $integer ?; $real r; $Boolean b; $array m[1:2];
  $switch w := fin; $form F; $symbol S;
  $procedure p(x, l, s); $value x; $integer x; $label l; $string s; $begin print(x); $goto l $end;
  $for ? := 1 $step 1 $until 2, ? + 1 $while ? $less 5 $do r := r + ?;
  b := $true $and $not $false; S := [?, 7 $div 2]; F := ? .+ 1; $alter $first $of S $to ?;
  print(r, $last $of S, $eval F, F == $any);
  $if b $then p(?, w[1], `s') $else $go $to fin;
  print(0);
fin: $end"""


def marked(text, marking):
    return re.sub(r"\$(\w+)", lambda match: MARKINGS[marking](match[1]), text)


@pytest.mark.parametrize("marking", MARKINGS)
def test_a_name_may_be_spelt_like_any_keyword(marking):
    for name in [*KEYWORDS, "go"]:
        written = []
        Interpreter(write=written.append).run(marked(PROGRAM.replace("?", name), marking))
        assert "".join(written) == "7 3 6 true\n5\n", name


def test_such_a_name_may_start_a_later_cell():
    interpreter = Interpreter()
    interpreter.run("'integer' step, n")
    assert interpreter.run("step := 3; 'for' n := 1 'step' step 'until' 5 'do'; n") == 7


def test_short_words_and_overprinted_signs():
    text = marked("$int n; $proc p; n := 7 _: 2 |∧ 1; p; n _< 3 ∧ n |= 2", "flexowriter")
    assert Interpreter().run(text) is True
