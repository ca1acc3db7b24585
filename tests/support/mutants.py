"""Every small change to a worked answer: another operator, constant, variable or order."""

import re
from typing import NamedTuple

import lisp
from formalisp.exercises import catalogue
from lisp.values.data import NIL, QUOTE, Cons, intern, make_list, spine


class Mutant(NamedTuple):
    change: str  # in a few words, which are different for each mutant of an answer
    cell: str


def _both_ways(pairs):
    pairs = [pair.split(":") for pair in pairs.split()]
    return dict(pairs) | {other: one for one, other in pairs}


LISP_SWAPS = _both_ways(
    "CAR:CDR CADR:CDDR CAAR:CDAR CADDR:CDDDR CADAR:CADDAR AND:OR ATOM:NULL T:NIL PLUS:TIMES "
    "ADD1:SUB1 LESSP:GREATERP QUOTIENT:REMAINDER CONS:APPEND MAPCAR:MAPLIST"
) | {"EQUAL": "EQ", "DIFFERENCE": "PLUS", "LIST": "CONS", "POWER": "TIMES", "NUMBERP": "ATOM"}
ALGOL_SWAPS = _both_ways(
    "+:- ×:/ <:≤ >:≥ ∧:∨ true:false sin:cos .C:.B .A:.B C:B A:B i:j k:n F:X L:M L:R top:bottom "
    "low:high x:limit S:link E:result this:following height:slope total:coefficient"
) | {
    "=": "≠",
    "==": ">>",
    "↑": "×",
    "¬": "",
    "any": "atom",
    "|Times|": "×",
    "$": "$1",
}
DECLARING = re.compile(r"(?:^|[;\n]) *(?:value|form|integer|real|Boolean|symbol|procedure) [^;]*$")
ALGOL_TOKEN = re.compile(r"\|Times\||==|\.?\w+|\S")


def mutants_of(solution):
    exercise = catalogue.find(solution.name)
    if exercise.model:
        found = _lisp(solution, exercise) if exercise.is_lisp else _algol(solution.cell)
        seen = {}
        for change, cell in found:
            seen[change] = seen.get(change, 0) + 1
            yield Mutant(change + f" #{seen[change]}" * (seen[change] > 1), cell)


def _algol(cell):
    """Only the answer is changed, and not the lines after it that try it out."""
    answer = re.split(r"\n(?=%\w|\(\(|\n\S)", cell)[0]
    for token in ALGOL_TOKEN.finditer(answer):
        word, before, after = token[0], answer[: token.start()], answer[token.end() :]
        if DECLARING.search(before):
            continue
        others = [ALGOL_SWAPS[word]] if word in ALGOL_SWAPS else []
        for other in [int(word) + 1, int(word) - 1] if word.isdecimal() else others:
            near = [before.rpartition("\n")[2][-14:], after.partition("\n")[0][:8]]
            yield f"{near[0]}«{word} ⇒ {other}»{near[1]}".strip(), f"{before}{other}{after}"


def _lisp(solution, exercise):
    """The functions that are asked for are changed, and the helpers that they call."""
    interpreter = solution.notebook.workspace.state.lisp
    for name in (waiting := [intern(name) for name in exercise.needs]):
        definition = interpreter.definition(name)
        if definition is None:
            continue
        *heading, variables, body = _parts(definition)
        for old, new, changed in _changes(body, _parts(variables)):
            change = f"{name.name}: {lisp.to_text(old, 60)} ⇒ {lisp.to_text(new, 60)}"
            yield change, lisp.to_text(make_list([*heading, variables, changed]))
        # A built-in that an earlier exercise wrote anew belongs to that exercise.
        called = [each for each in _symbols(body) if each.name not in interpreter.vocabulary()]
        waiting += [each for each in dict.fromkeys(called) if each not in waiting]


def _changes(term, variables):
    """Each part of the term, what it is changed to, and the whole with that change."""
    for other in _variants(term, variables):
        yield term, other, other
    if isinstance(term, Cons) and term.car is not QUOTE:
        parts = _parts(term)
        for index, part in enumerate(parts):
            is_operator = index == 0 and part not in [*variables, intern("T")]
            if isinstance(part, Cons) or not is_operator:
                for old, new, changed in _changes(part, variables):
                    whole = make_list([*parts[:index], changed, *parts[index + 1 :]])
                    # An atom alone would not tell where the change is.
                    yield (old, new, whole) if isinstance(old, Cons) else (term, whole, whole)


def _variants(term, variables):
    if isinstance(term, int):
        yield from (term + 1, term - 1)
    elif term in variables[:-1]:
        yield variables[variables.index(term) + 1]
    elif term in variables[1:]:
        yield variables[0]
    elif isinstance(term, lisp.Symbol) and term.name in ("T", "NIL"):
        yield intern(LISP_SWAPS[term.name])
    elif isinstance(term, Cons) and isinstance(term.car, lisp.Symbol) and term.car is not QUOTE:
        head, *operands = _parts(term)
        if head.name in LISP_SWAPS and head.name != "T":
            yield make_list([intern(LISP_SWAPS[head.name]), *operands])
        if len(operands) == 1 and head.name not in ("T", "FUNCTION", "COND"):
            yield operands[0]
        if len(operands) == 2 and head.name in ("CONS", "APPEND", "LIST", "DIFFERENCE", "QUOTIENT"):
            yield make_list([head, *reversed(operands)])


def _parts(form):
    return [] if form is NIL else [cell.car for cell in spine(form)[0]]


def _symbols(form):
    if isinstance(form, Cons) and form.car is not QUOTE:
        return [symbol for part in _parts(form) for symbol in _symbols(part)]
    return [form] if isinstance(form, lisp.Symbol) else []
