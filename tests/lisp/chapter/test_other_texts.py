"""Definitions in the styles of Steele and Sussman, of LISP 1.5, and of the book's later parts."""

import pytest

from lisp import Interpreter, LispError, to_text

PROGRAMS = {
    "Steele and Sussman": (
        "factorial[x] = [x=0 → 1; T → x*factorial[x-1]]\nfactorial[5]",
        "120",
    ),
    "F for false": (
        """
        same[x;y] = [atom[x] → [atom[y] → eq[x;y]; T → F];
        atom[y] → F;
        same[car[x];car[y]] → same[cdr[x];cdr[y]];
        T → F]
        list[same[(A B);(A B)]; same[(A B);(C B)]]
        """,
        "(T NIL)",
    ),
    "a body on the next line": (
        """
        depth[x] =
        [atom[x] → 0; T → max[1 + depth[car[x]]; depth[cdr[x]]]]
        depth[(A ((B)) C)]
        """,
        "3",
    ),
    "label and λ in brackets": (
        "label[tip; λ[[x]; [~atom[x] → tip[cdr[x]]; T → x]]][(A B . C)]",
        "C",
    ),
    "a function of no arguments as an argument": (
        """
        find[x;p;u] = [null[x] → u[]; p[car[x]] → car[x]; T → find[cdr[x];p;u]]
        find[(A B); numberp; λ[[]; NONE]]
        """,
        "NONE",
    ),
    "signs of one's own": (
        """
        u ∪ v ← if n u then v else if a u ε v then d u ∪ v else a u . [d u ∪ v]
        u ⊆ v ← n u ∨ [a u ε v ∧ d u ⊆ v]
        <(A B) ∪ (B C), (C A) ⊆ (A) ∪ (C) ∧ D ∉ (A)>
        """,
        "((A B C) T)",
    ),
    "arguments before their function": (
        """
        power[x, n] ← if n = 0 then 1
            else {power[x, n/2]}[λy: if n mod 2 = 0 then y×y else x×y×y]
        power[3, 5]
        """,
        "243",
    ),
    "selectors among the arguments": (
        """
        rotate x ← if at a x then x else rotate[aa x . [da x . d x]]
        <rotate (((A . B) . C) . D), mapcar[a, ((A) (B))], mapcar[ad, ((A B))]>
        """,
        "((A B C . D) (A B) (B))",
    ),
}


@pytest.mark.parametrize("name", PROGRAMS)
def test_program(name):
    text, value = PROGRAMS[name]
    assert to_text(Interpreter().run(text, notation="external")) == value


@pytest.mark.parametrize(
    ("text", "part", "words"),
    [
        ("f u ← a u . f d u\nf (A . B)", "a u", "selector a"),
        ("f[x, y] ← x * y\nf[2, 3]", "x * y", "×"),
        ("f x ← x + 1\nf A", "x + 1", "operator +"),
        ("f x ← y\nf A", "y", "variable y"),
        ("revers (A)", "revers", "reverse"),
        ("f[x, y] ← x\nf A", "f A", "f takes 2 arguments"),
    ],
)
def test_a_mistake_in_running_speaks_external_notation(text, part, words):
    with pytest.raises(LispError) as caught:
        Interpreter().run(text, notation="external")
    place = caught.value.place
    assert place.text[place.column - 1 :].startswith(part)
    assert words in str(caught.value)
