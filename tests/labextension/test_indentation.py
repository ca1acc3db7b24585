"""The indenter, run by Node without an editor."""

import json
import random
import re
import shutil
import subprocess
from pathlib import Path

import pytest

import lisp
from formalisp.lexers.grammar import as_json

pytestmark = pytest.mark.skipif(not shutil.which("node"), reason="there is no Node on the PATH")

SOURCE = Path(__file__).parents[2] / "kernel" / "labextension" / "src"
SERVER = """
import { createInterface } from "node:readline";
import * as indentation from "./indentation/index.js";
import { Scanner } from "./scanner.js";
let scanner;
for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  if (!scanner) scanner = new Scanner(request);
  else console.log(JSON.stringify(indentation[request[0]](scanner, ...request.slice(1))));
}"""

# Each paragraph is laid out as it should be.
LISP = """\
(DEFUN F (X
          Y)
  ; a ( in a comment
  (COND ((NULL X)
         (PRINC ") in a string")
         '|(|)
        (T
         (CONS (CAR X)
               #/())))
(F 1 2)

(let ((a 1)
      (b 2))
  (mapcar #'(lambda (x)
              `(,x
                ,a))
          '(1 2
            3)))

(DO ((U U (CDR U))
     (N 0 (ADD1 N)))
    ((NULL U) N)
  (PRINT
   (CAR U)))

(PROG (V)
      (SETQ V NIL)
 LOOP (COND ((NULL U) (RETURN V)))
 NEXT
      (GO LOOP))

(DEFINE (F X)
  (IF X
      '(A B C
        D)
      (CASEQ X
        (1 'ONE))))

DEFINE ((
  (F (LAMBDA (X)
       X))
))

%steps (CONS "a b" 'A
             'B)
%who"""

MEXPR = """\
alt[u] ← if n u then NIL
         else if n d u then u
         else a u . alt[dd u]
alt[(A B)]

f[x, y] <-
    if at x
    then [if y then 1  # if [
          else 2]
    else if n y then
        g[x,
          <a y,
           x>]
    else 3

f[x] ← if p[x] then if q[x] then 1
                    else 2
       else (A (B
                C)
               D)

g[u] ← a u .
    d u
    * u
length <1, 2>
3!
h[
    1
]"""

ALGOL = """\
real procedure sum(k, f,
                   n);
  value n; integer k, n;
  real procedure f;
begin
  comment begin (;
  real s, endless;
again:
  for k := 1 step 1 until n do
    if k > 1 then
      s := s +
        f(k)
    else if k = 1 then
    begin
      print("end", `begin');
      endless := 1
    end of the block
    else
      go to again;
  sum := if s < 0 then 0
    else s
end;
sum(i, sin, 3)
%who

integer procedure f(n); value n; integer n;
  f := (if n = 0 then 1
        else 2);
f(1)

if a then begin
  if b
  then x := 1
end else begin
  for i := 1, 2 do begin
    x := 2
  end
end

'BEGIN'
  'IF' A 'THEN'
    B
  'ELSE'
    C
'END'

b̲e̲g̲i̲n̲
  i̲f̲ p(a,
       b) t̲h̲e̲n̲
    c
e̲n̲d̲

"begin"
  "if" a "then"
  "begin"
    b
  "end"
  "else" c
"end"

_b_e_g_i_n
  x := 1
_e_n_d

S ← [
  A:any + 0 → .A,
  A:any × 1 → .A];
%plot x for x := 0 until 1
F ← S"""

LAID_OUT = [
    pytest.param(notation, text, id=f"{notation} {index}")
    for notation, texts in {"lisp": LISP, "mexpr": MEXPR, "algol": ALGOL}.items()
    for index, text in enumerate(texts.split("\n\n"))
]


class Indenter:
    def __init__(self, node):
        self.node = node
        print(as_json(), file=node.stdin)

    def ask(self, *request):
        print(json.dumps(request), file=self.node.stdin, flush=True)
        return json.loads(self.node.stdout.readline())

    def afresh(self, text, notation="cell", first=0):
        return "\n".join(self.ask("reindent", notation, text.split("\n"), first))

    def column(self, text, notation="cell"):
        *above, line = text.split("\n")
        return self.ask("columnFor", notation, above, line)


@pytest.fixture(scope="module")
def indenter():
    command = ["node", "--input-type=module", "--eval", SERVER]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, cwd=SOURCE, encoding="utf-8", **pipes) as node:
        yield Indenter(node)


@pytest.mark.parametrize(("notation", "text"), LAID_OUT)
def test_flat_text_is_indented_in_a_file_and_in_a_cell(indenter, notation, text):
    flat = re.sub(r"(?m)^ +", "", text)
    assert indenter.afresh(flat, notation) == text
    assert indenter.afresh(f"; above\n%%{notation}\n{flat}") == f"; above\n%%{notation}\n{text}"


@pytest.mark.parametrize(
    ("typed", "column"),
    [
        ("(DEFUN F (X)\n", 2),
        ("   (COND (A B)\n", 9),
        ("\t(CONS A\n", 10),
        ("(CAR X))\n", 0),
        ('(PRINC "one\n', 0),
        ("%%mexpr\nf[x] ←\n", 4),
        ("%%mexpr\nf[x] ← if x then 1\n", 0),
        ("%%mexpr\nf[x] ← if x then 1\nelse", 7),
        ("%%mexpr\nf[x] ← if x then 1\n       elsewhere", 0),
        ("%%algol\nbegin integer i;\n", 2),
        ("%%algol\nbegin\n  if a then\n", 4),
        ("%%algol\nbegin\n  if a then\n    b\n", 2),
        ("%%algol\nbegin\n  if a then b else\n", 4),
        ("%%algol\nbegin\n  comment so\n", 4),
        ("%%algol\n    begin\n      x := 1\nend", 4),
        ("%%algol\nprocedure p;\n", 2),
        ("%%algol\nprocedure p;\n  q;\n", 0),
        ("%%algol\nx := 1\n%", 0),
    ],
)
def test_a_line_that_is_being_typed_follows_those_above_as_they_stand(indenter, typed, column):
    assert indenter.column(typed) == column


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('(F\n"one\n   two"\nX)', '(F\n "one\n   two"\n X)'),
        ("(F X ; one\n     ; two\n; three\nY)", "(F X ; one\n     ; two\n   ; three\n   Y)"),
        ("%%algol\nbegin\ncomment a\n   b;\nend", "%%algol\nbegin\n  comment a\n     b;\nend"),
        ("(F\n\n X)\n%%algol\nbegin\nx\nend", "(F\n\n X)\n%%algol\nbegin\n  x\nend"),
    ],
)
def test_strings_and_comments_keep_their_shape(indenter, text, expected):
    assert indenter.afresh(text) == expected


def test_lines_above_a_selection_stay(indenter):
    assert indenter.afresh("  (F (G\nX)\nY)", first=2) == "  (F (G\nX)\n     Y)"


def test_external_notation_keeps_its_meaning_though_indentation_joins_lines(indenter):
    lines = ["f[x] ← g", "x", "- 1", "+ 2", "<1, x>", "h <x>", "if x then y", "else z", "[x]"]
    lines += ["y ←", "x .", "x.", "# so", "x!", "|x|", "g[x],", "λx:", "(A", "B)", "x < y", '"s"']
    lines += ["x ∪", "∪ w", "lambda x.", "x?", "x;", "and h x ← 2"]
    chance, interpreter, compared = random.Random(1), lisp.Interpreter(), 0

    def meaning(text):
        return [lisp.to_text(term.form) for term in interpreter.read(text, notation="external")]

    for _ in range(1500):
        text = "\n".join(" " * chance.choice([0, 0, 2, 5]) + chance.choice(lines) for _ in range(3))
        try:
            before = meaning(text)
        except lisp.LispSyntaxError:
            continue
        assert meaning(indenter.afresh(text, "mexpr")) == before, text
        compared += 1
    assert compared > 200


@pytest.mark.parametrize("notation", ["cell", "lisp", "mexpr", "algol"])
def test_in_any_text_only_the_space_before_a_line_changes(indenter, notation):
    words = "begin end if then else for do procedure comment value L: x (PROG (DEFUN %who %%algol"
    pieces = [*words.split(), *"()[]<>;,'`\"#←.", *"\n" * 8, *" " * 12, "constructor", "𝐚"]
    chance = random.Random(2)
    for _ in range(400):
        text = "".join(chance.choices(pieces, k=30))
        assert re.sub(r"(?m)^ +", "", indenter.afresh(text, notation)) == re.sub(
            r"(?m)^ +", "", text
        )
        assert indenter.column(text, notation) >= 0
