"""What the parser says of a wrong text, and where it points."""

import pytest

from formalgol.errors import AlgolSyntaxError
from formalgol.syntax import parse_cell, parse_terms


def mistake(text, parse=parse_cell):
    with pytest.raises(AlgolSyntaxError) as caught:
        parse(text)
    return caught.value


# The mark ▸ stands before the place that is blamed.
@pytest.mark.parametrize(
    ("marked", "words"),
    [
        ("x := 1\n▸y := 2", 'semicolon is missing before "y"'),
        ("begin x ▸= 1 end", 'written with ":="'),
        ("x ▸= 1; p", 'written with ":="'),
        ("if x ▸:= 1 then p", 'To compare, write "="'),
        ("▸x + 1; p", "cannot stand as a statement"),
        ("if a then p; ▸else q", 'semicolon cannot stand before "else"'),
        ("if a then p else q ▸else r", 'has no "if"'),
        ("if a then L: ▸if b then p", 'between "begin" and "end"'),
        ("x := if a then ▸if b then 1 else 2 else 3", "in parentheses"),
        ("x := 1 + ▸if a then 1 else 2", "in parentheses"),
        ("if a then for i := 1 do p ▸else q", "cannot follow a for statement"),
        ("x := if a\n then 1▸;", '"else" to go with the "if" at line 1'),
        ("x := (1 +\n 2▸]", '")" to close the "(" at line 1'),
        ("x := 1▸)", "nothing to close"),
        ("begin end ▸end", "nothing to close"),
        ("if a < b ▸< c then p", "a < b ∧ b < c"),
        ("x := 2▸y", "product"),
        ("x := 1▸.;", "needs a digit"),
        ("x := ▸1#999", "too large"),
        ("x := i ▸mod 2", "remainder"),
        ("print ▸x", "print(…)"),
        ("p(▸)", "name alone"),
        ("▸f(1) := 2", "square brackets"),
        ("x := ▸y: z := 1", "colon"),
        ("▸1.5: p", "unsigned integer"),
        ("▸while b do p", "for i :="),
        ("for i := 1 ▸to 9 do p", "step 1 until"),
        ("for i ▸= 1 do p", '":=" after the controlled variable'),
        ("for i := 1 ▸until 9 do p", 'needs a "step"'),
        ("begn ▸x := 1 end", 'Did you mean "begin"?'),
        ("'begin' ▸'integr' i; 'end'", 'Did you mean "integer"?'),
        ("'if' (b) ▸then 'goto' L", "all of them must be"),
        ("begin p; ▸real x; end", "declaration must stand"),
        ("begin real x ▸end", '";" after a declaration'),
        ("begin int ▸i; end", "The types are"),
        ("real ▸step", "reserved"),
        ("real x ▸:= 1", "assign to it afterwards"),
        ("real a▸[9]", "Only an array"),
        ("array a[9▸]", "lower and the upper bound"),
        ("own ▸procedure p;;", "Only variables and arrays"),
        ("own ▸x", "a type"),
        ("procedure p(▸real x);;", "Their types follow"),
        ("procedure p(x, ▸x);;", "parameter twice"),
        ("procedure p(x); value x, ▸x;;", "twice in the value part"),
        ("procedure p(x); real x; integer ▸x;;", "specified twice"),
        ("procedure p(x); real ▸y;;", '"y" is not a parameter of "p"'),
        ("procedure p(x); real x; ▸value x;;", "before the specifications"),
        ("procedure p(a); array a▸[1:2];;", "has no bounds"),
        ("x := 1 ▸comment late;", "only after a semicolon"),
        ("▸// remark", "comment … ;"),
        ("if b then ▸{ p }", '"begin" and "end"'),
        ("x ▸∈ S", "ELEMENT OF"),
        ("x := ▸\x07", "U+0007"),
        ('p("one);\np("two▸");', "string at line 1 runs past its line"),
        ("eval (X) F▸;", "the values for"),
        ("▸A:F >> G", "needs one on the right"),
        ("S ← [▸/[a: 1]]", "attached to something"),
        ("x := last - 1▸;", "unless it is declared"),
        ("insert X ▸of S", '"before" or "after"'),
        ("insert X before 2 ▸of S", '"st", "nd"'),
        ("alter ▸S to X", "which part"),
    ],
)
def test_a_mistake_is_explained_and_placed(marked, words):
    error = mistake(marked.replace("▸", ""))
    before = marked.partition("▸")[0].split("\n")
    assert words in str(error)
    assert (error.place.line, error.place.column) == (len(before), len(before[-1]) + 1)


def test_an_unclosed_begin_is_named_with_a_guess_at_the_culprit():
    error = mistake("begin\n  if b then\n  begin\n    p\nend")
    assert str(error).startswith('line 1: Expected "end" to close the "begin" at line 1')
    assert '"begin" at line 3 should have been closed before line 5' in error.hint


@pytest.mark.parametrize(
    "text",
    [
        *("begin", "begin real x;", "begin p; L:", "'begin'", "x :=", "x := 1 +", "1 +", "p(1,"),
        *("if", "if b then", "if b then 1", "if b then p else", "for i := 1 do", "own", "real x,"),
        *("procedure p(x);", "procedure p(x); real x;", "comment more", 'p("more', "[A,", "<S"),
        *("3 rd of", "eval (X) F", "S ← /[a:", "let (|a|) =", "insert X before last of", "↓"),
    ],
)
def test_unfinished_texts(text):
    assert mistake(text + " ").unfinished


@pytest.mark.parametrize("text", ["end", "x := ;", "begin x := ) ", "p(1 ; ", "x ∈", "p('a"])
def test_texts_that_nothing_more_can_mend(text):
    assert not mistake(text).unfinished


def test_terms_need_commas():
    assert mistake("a,", parse_terms).unfinished
    assert "comma" in mistake("a b", parse_terms).message
