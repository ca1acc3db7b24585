"""The trees of Formula Algol, by the sections of the paper."""

import pytest

from support.outline import read

TREES = {
    "3.1 formula expressions": [
        ("F |R| G + 1 = X", "(ClassOperation(R False F (G + 1)) = X)"),
        ("F |<R>| G", "ClassOperation(R True F G)"),
        (". if F then G else X + 1", "ConditionalFormula(F G (X + 1))"),
        ("F . ← F + G", "AssignmentFormula(F (F + G))"),
        ("a . [i, j]", "ArrayFormula(a [i j])"),
        ("p . (F, X)", "ProcedureFormula(p [F X])"),
        (".sin(2)", "ProcedureFormula(sin [2])"),
        ("1 / .F↑.a[1]", "(1 / (NameOf(F) ↑ NameOf(Subscripted(a [1]))))"),
        ("2.+3 .× 4 .>= .5", "DottedBinary(≥ DottedBinary(+ 2 DottedBinary(× 3 4)) 0.5)"),
        (".not true .and F", "DottedBinary(∧ DottedUnary(¬ True) F)"),
    ],
    "3.1.4 evaluation": [
        ("eval F + 1", "(Evaluation([] F []) + 1)"),
        ("eval (F) - sin(1)", "(Evaluation([] Parenthesized(F) []) - FunctionCall(sin [1]))"),
        ("eval (X) -F (1)", "Evaluation([X] (-F) [1])"),
        ("eval (X) F (1) + sin(2)", "(Evaluation([X] F [1]) + FunctionCall(sin [2]))"),
        ("eval (X) p(G) + F (1)", "Evaluation([X] (FunctionCall(p [G]) + F) [1])"),
        ("eval (X) p (1)", "Evaluation([X] p [1])"),
        ("eval (X) (F) (1)", "Evaluation([X] Parenthesized(F) [1])"),
        ("eval (X) subs (G) F (1) (2)", "Evaluation([X] Substitution([G] F [1]) [2])"),
        ("eval (<S>) F (<T>)", "Evaluation([Contents(S)] F [Contents(T)])"),
        (
            "eval (X) if p(1) then p(2) else F (3)",
            "Evaluation([X] Conditional([[FunctionCall(p [1]) FunctionCall(p [2])]] F) [3])",
        ),
    ],
    "3.2 symbolic expressions and lists": [
        ("<<S>>>>X", "ContainsTest(Contents(Contents(S)) X _)"),
        ("<S>==<T>", "InstanceTest(Contents(S) Contents(T))"),
        ("<S>=1", "(Contents(S) = 1)"),
        (
            "<S> ← 1st of T ← []",
            "Assignment([Contents(S) Selection(Ordinal(1 _) T)] ListExpression([]))",
        ),
        ("[-36, [S]]", "ListExpression([(-36) ListExpression([S])])"),
    ],
    "3.2.5 description lists": [
        (
            "S ← /[T: 1, 2][R:]",
            "DescriptionAssignment([S] [Description(T [1 2]) Description(R [])])",
        ),
        ("[S]/[T: 1]", "Described(ListExpression([S]) [Description(T [1])])"),
        ("the R of the T of <S>", "Retrieval(R Retrieval(T Contents(S)))"),
        (
            "the 3 rd of T(.S) of R",
            "Retrieval(Selection(Ordinal(3 _) FunctionCall(T [NameOf(S)])) R)",
        ),
    ],
    "3.2.6 selection": [
        ("last of 2nd of S", "Selection(Ordinal(_ _) Selection(Ordinal(2 _) S))"),
        ("(i + 1) th real of S", "Selection(Ordinal(Parenthesized((i + 1)) <real>) S)"),
        ("last [T] of S", "Selection(Ordinal(_ ListExpression([T])) S)"),
        ("5 th (|T|) of S", "Selection(Ordinal(5 ClassName(T)) S)"),
        ("i th before last Boolean of S", "Selection(Offset(i before Ordinal(_ <Boolean>)) S)"),
        ("between 1 st T and last of S", "Selection(Between(Ordinal(1 T) Ordinal(_ _)) S)"),
        ("all after 3 rd symbol of S", "Selection(AllBeside(after Ordinal(3 <symbol>)) S)"),
        ("all F + G of S", "Selection(AllOfKind((F + G)) S)"),
        ("first 3 of S", "Selection(First(3) S)"),
        ("first of S", "Selection(Ordinal(1 _) S)"),
        ("last i of S", "Selection(Last(i) S)"),
        ("last integer i of S", "Selection(Ordinal(_ i) S)"),
        ("last integer of (S)", "Selection(Ordinal(_ <integer>) Parenthesized(S))"),
    ],
    "4.1 formula patterns": [
        ("F == X:of(S) × any", "InstanceTest(F (Extractor(X OfPattern(S)) × <any>))"),
        ("F >> X:atom + 1 ∧ G", "(ContainsTest(F (Extractor(X <atom>) + 1) _) ∧ G)"),
        ("X:F + 1 >> G:real + 1", "ContainsTest((F + 1) (<real> + 1) [X G])"),
        ("X:form", "Extractor(X <form>)"),
        ("(|R| any)", "Parenthesized(ClassOperation(R False _ <any>))"),
        ("R ← ×", "Assignment([R] OperatorValue(×))"),
        (
            "R ← /[operator: >=, and, /]",
            "DescriptionAssignment([R] [Description(operator "
            "[OperatorValue(≥) OperatorValue(∧) OperatorValue(/)])])",
        ),
    ],
    "4.2 list patterns": [
        (
            "[$, T:$i, $(1)]",
            "ListExpression([Dollar(_) Extractor(T Dollar(i)) Dollar(Parenthesized(1))])",
        ),
        ("T:$1/[R: 1]", "Extractor(T Described(Dollar(1) [Description(R [1])]))"),
        ("let (|T|) = [X | p(X) | F]", "ClassDefinition(ClassName(T) X (FunctionCall(p [X]) ∨ F))"),
        (
            "let (|T|) = (|R|) ∧ ~[(|S|) | (|<S>|)]",
            "ClassDefinition(ClassName(T) _ "
            "(ClassName(R) ∧ (¬(ClassName(S) ∨ ClassName(Contents(S))))))",
        ),
    ],
    "5.1 push down and pop up": [
        ("↓↓↓S; pop S", "PushDown(3 S); PopUp(1 S)"),
        ("push 3 rd of S; ↑ ↑ S", "PushDown(1 Selection(Ordinal(3 _) S)); PopUp(2 S)"),
    ],
    "5.2 for statements": [
        (
            "for <S> ← T, elements of T, attributes of T do;",
            "For(Contents(S) [Once(T) ElementsOf(T) AttributesOf(T)] Dummy())",
        ),
        (
            "parallel for [S, T] ← elements of [R] do;",
            "ParallelFor([S T] ListExpression([R]) Dummy())",
        ),
    ],
    "5.3 editing": [
        ("insert T before last of S", "Insert(T [[before Ordinal(_ _)]] S)"),
        (
            "insert T (after 1 st of, before last of) S",
            "Insert(T [[after Ordinal(1 _)] [before Ordinal(_ _)]] S)",
        ),
        ("delete S", "Erase(S)"),
        ("delete (1 st, all T) of S", "Delete([Ordinal(1 _) AllOfKind(T)] S)"),
        ("delete (i) th of S", "Delete([Ordinal(Parenthesized(i) _)] S)"),
        ("alter last of last of S to T", "Alter([Ordinal(_ _)] Selection(Ordinal(_ _) S) T)"),
        ("the T of S is also R", "DescriptionEdit(T S is also R)"),
        ("the T of S is not R", "DescriptionEdit(T S is not R)"),
        ("the T of S is ¬F", "DescriptionEdit(T S is (¬F))"),
    ],
    "5.4 transformed formulae": [
        ("2 × F ↓ S @ T", "(2 × Transformation(Transformation(F S) T))"),
        ("F ∨ G -> .F", "Production((F ∨ G) NameOf(F) False)"),
        (".if F then G else X .→ 1", "Production(ConditionalFormula(F G X) 1 True)"),
    ],
}


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        pytest.param(text, tree, id=f"{section}: {text}")
        for section, examples in TREES.items()
        for text, tree in examples
    ],
)
def test_tree(text, tree):
    assert read(text, form="F G X", symbol="R S T", procedure="p", other="a i j") == tree
