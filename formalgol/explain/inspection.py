"""What the interpreter says of a name, for help and for lists of names."""

from formalgol.checker import entities
from formalgol.compiler.toplevel import Toplevel
from formalgol.runtime.standard.environment import Standard
from formalgol.syntax.printer import to_text
from formalgol.values.formulae import Formula, Referring
from formalgol.values.lists import List, bare

_SHOWN_CHARACTERS = 200

#: Some keywords, and the form of the construction that they belong to.
_CONSTRUCTIONS = {
    "begin end": "begin integer i; S; T end\nGroups declarations and statements.",
    "if then else": "if B then S else T\nA conditional statement or expression. "
    "Only a statement may leave out the else part.",
    "for step until while do": "for i := 1, 2 step 2 until 10, i + 1 while i < 20 do S\n"
    "Runs S for each value in the list.",
    "goto label": "goto L\nContinues at the statement that is labelled L:.",
    "switch": "switch s := L, M\nA list of labels: goto s[2] continues at M.",
    "integer real boolean": "integer i, j; real x; Boolean b\nDeclares variables.",
    "array": "real array a[1:n, 0:9]\nDeclares an array, with the bounds of each subscript.",
    "own": "own integer count\nA variable that keeps its value from one entry of its block to the "
    "next.",
    "procedure value": "real procedure half(x); value x; real x; half := x / 2\n"
    "Declares a procedure. A parameter that is not listed after value is called by name.",
    "comment": "comment any text;\nHas no effect.",
    "form": "form F, X\nDeclares variables that hold formulae. Each starts as its own name.",
    "symbol": "symbol S, T\nDeclares variables that hold lists. Each starts as its own name.",
    "eval": "eval (X, Y) F (1, 2)\nSubstitutes the values for the names in F, and simplifies.",
    "subs": "subs (X, Y) F (1, 2)\nSubstitutes the values for the names in F.",
}


def kind(entity: entities.Entity) -> str:
    """A few words, such as "integer variable"."""
    return entity.noun.partition(" ")[2]


def declaration(entity: entities.Entity, toplevel: Toplevel) -> str:
    if isinstance(entity, entities.Procedure):
        return entity.declaration.source
    if isinstance(entity, entities.Variable):
        value = to_text(toplevel.get(entity), _SHOWN_CHARACTERS)
        return f"{entity.type} {entity.name}\nIts value is {value}."
    if isinstance(entity, entities.Array):
        return f"{kind(entity)} {toplevel.cell(entity).cell_contents}"
    return f"{kind(entity)} {entity.name}"


def mentions(entity: entities.Entity, toplevel: Toplevel) -> set[str]:
    if isinstance(entity, entities.Definition):
        return set(entity.mentions)
    waiting = [toplevel.get(entity)] if isinstance(entity, entities.Variable) else []
    seen, names = set(), set()
    while waiting:
        if id(value := bare(waiting.pop())) not in seen:
            seen.add(id(value))
            waiting += value.operands if isinstance(value, Formula) else ()
            waiting += value if isinstance(value, List) else ()
            names |= {value.head} if isinstance(value, Referring) else set()
    return names


def usage(standard: Standard) -> str:
    name, result, formals = standard.signature
    parameters = "…" if formals is None else ", ".join(formal.name for formal in formals)
    heading = f"{result or ''} procedure {name}".lstrip() + (parameters and f"({parameters})")
    return f"{heading}\n{standard.description}\nExample: {standard.example}"


def keyword(word: str) -> str | None:
    forms = (form for words, form in _CONSTRUCTIONS.items() if word.lower() in words.split())
    return next(forms, None)
