"""Guesses at what a beginner meant."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

from lisp.catalog import BUILTINS
from lisp.errors import Mistake, NotAFunction, Unbound, Undefined, WrongCount, WrongType
from lisp.explain.wording import Wording, spell
from lisp.syntax.internal.printer import to_text
from lisp.syntax.source import Sources, Span, Term
from lisp.values.data import NIL, Cons, Symbol, Value, intern
from lisp.values.environment import EXPR, Environment, is_function_expression

# Names from other dialects, and what is used here.
_FOREIGN_FUNCTIONS = {
    "NULL?": "NULL", "ATOM?": "ATOM", "PAIR?": "PAIRP", "EQ?": "EQ", "EQUAL?": "EQUAL",
    "NUMBER?": "NUMBERP", "ZERO?": "ZEROP", "SYMBOL?": "SYMBOLP", "SET!": "SETQ",
    "BEGIN": "PROGN", "DISPLAY": "PRINC", "NEWLINE": "TERPRI", "DEF": "DEFUN", "FUN": "DEFUN",
    "HEAD": "CAR", "TAIL": "CDR", "==": "EQUAL", "ADD": "PLUS", "SUB": "DIFFERENCE",
    "MUL": "TIMES", "DIV": "QUOTIENT", "LEN": "LENGTH", "GOTO": "GO", "LOOP": "DO", "WHILE": "DO",
    "FOR": "DO", "LETREC": "LABEL", "LABELS": "LABEL", "FLET": "LABEL", "MAKE-ARRAY": "ARRAY",
    "MODULO": "MOD", "%": "REMAINDER", "WRITE": "PRIN1",
}  # fmt: skip
_FOREIGN_VARIABLES = {
    "ELSE": "The last clause of a COND starts with T, as in (T …).",
    "TRUE": "Truth is T.", "#T": "Truth is T.", "*T*": "Truth is T, unless you %use lisp1.5.",
    "FALSE": "Falsehood is NIL.", "#F": "Falsehood is NIL.",
    "DEFINE": "What LISP 1.5 wrote as DEFINE ((…)) is written (DEFINE '(…)). Or %use lisp1.5.",
    "F": "If F means false, as in LISP 1.5, write NIL or begin with (SETQ F NIL).",
}  # fmt: skip
_INFIX = frozenset(map(intern, ["+", "-", "*", "/", "=", "<", ">", "<=", ">=", "×", "↑", "^"]))
_TERM_IN_ONE_ATOM = re.compile(r"\w+[-+*/=<>][0-9]+|[0-9]+[-+*/=<>]\w+")
_MAPPING_HINT = "The function comes before the list."
_OF_ARGUMENTS = (WrongCount, WrongType)
_ARITHMETIC_HINT = "The function comes first, as in ({0} {1} {2})."


class Context(NamedTuple):
    """What surrounds a mistake."""

    environment: Environment
    sources: Sources
    wording: Wording
    forms: list[Value]  # those being evaluated, innermost first
    written: tuple[Term, Span] | None

    @property
    def is_internal(self) -> bool:
        return self.wording.notation == "internal"

    def parts(self, level: int = 0) -> list[Value]:
        return _some_elements(self.forms[level] if level < len(self.forms) else NIL)


def hint(mistake: Mistake, context: Context) -> str | None:
    return _about_lisp_15(mistake, context) or _about_mistake(mistake, context)


def _about_lisp_15(mistake: Mistake, context: Context) -> str | None:
    constants, term = context.environment.constants, context.written and context.written[0]
    if not constants or isinstance(mistake, Unbound | Undefined):  # it alone has constants
        return None
    if _is_mapping(context):
        return "In LISP 1.5 the list comes before the function."
    for name in _variables_around(context):
        if name in constants:
            return f"{name.name} is a constant, and no binding hides one. Rename that variable."
    is_pair = term and context.is_internal and not term.text.startswith("(")
    if term and is_pair and context.forms[:1] == [term.form] and isinstance(mistake, _OF_ARGUMENTS):
        return "The list after a function holds its arguments, unevaluated: CONS (A (B C))."
    return None


def _about_mistake(mistake: Mistake, context: Context) -> str | None:
    match mistake, mistake.details:
        case Unbound(), [Symbol() as name]:
            return _about_variable(name, context)
        case Undefined(), [Symbol() as name, value]:
            return _about_function(name, value is not None, context)
        case NotAFunction(), _ if context.is_internal:
            return _about_call(context) or _about_operator(context)
        case NotAFunction(), _ if _is_mapping(context):
            return _MAPPING_HINT
        case WrongCount(), [Symbol() as name, *_]:
            return _about_count(name, context)
        case _, [given] if _is_mapped_over(given, context):
            return _MAPPING_HINT
        case WrongType(), [str(wanted), given]:
            return _about_operand(wanted, given, context)
    return None


def _about_variable(name: Symbol, context: Context) -> str | None:
    environment = context.environment
    variables = [each for each, cell in environment.cells.items() if cell.value is not None]
    variables = [each for each in variables if environment.system.get(each) != ""]  # if private
    similar = _did_you_mean(name, variables + _variables_around(context), context)
    if environment.lexical and _is_parameter(name, environment):
        return "Under lexical scope a variable is seen only in the text of the form that binds it."
    if _is_written_within_binding(name, context):
        return (
            "Under dynamic scope a function does not keep the variables of the call that made it, "
            "and that call is over. In a notebook, %scope lexical makes it keep them."
        )
    if not context.is_internal:
        return similar or f"A constant is written in capitals: {to_text(name, 40)}."
    if found := _about_binding(name, context):
        return found
    if name in BUILTINS or name in environment.definitions:
        placing = f"{to_text(name)} belongs just after a parenthesis: ({to_text(name)} …)."
        return _FOREIGN_VARIABLES.get(name.name, placing)
    if _TERM_IN_ONE_ATOM.fullmatch(name.name):
        return "Without spaces that is one name. A term is written as in (- N 1)."
    quoting = f"If the symbol itself is meant, quote it: '{to_text(name, 40)}."
    if name.name == "F":
        return f"{quoting} {_FOREIGN_VARIABLES['F']}"
    return _FOREIGN_VARIABLES.get(name.name) or _about_call(context) or similar or quoting


def _about_binding(name: Symbol, context: Context) -> str | None:
    for level in range(3):
        match context.parts(level):
            case [Symbol(name="SET"), first, _] if first is name:
                return "SET evaluates the name of the variable. SETQ does not."
            case [Symbol(name="LET"), Cons() as bindings, *_] if name in _heads(bindings):
                return "The terms of a LET cannot see its variables. Those of a LET* can."
    return None


def _about_function(name: Symbol, has_value: bool, context: Context) -> str | None:
    environment = context.environment
    known = [*environment.definitions, *environment.builtins]
    functions = [each for each in known if each not in environment.inner]
    if context.is_internal and (found := _about_call(context)):
        return found
    if name.name == "FACTORIAL" and not context.is_internal:
        return "Define it first: n! ← if n = 0 then 1 else n × [n-1]!"
    if name.name in _FOREIGN_FUNCTIONS and not has_value:
        meant = intern(_FOREIGN_FUNCTIONS[name.name])
        return f"This Lisp calls it {spell(meant, context.wording.notation)}."
    parts = context.parts()
    if context.is_internal and has_value and parts == [name]:
        return f"A variable is written without parentheses: {to_text(name, 40)}."
    similar = None if has_value else _did_you_mean(name, functions, context)
    if similar or not context.is_internal or parts[:1] != [name]:
        return similar
    if any(type(part) is Cons for part in parts) and len(name.name) > 1:
        return None
    return f"If the list itself is meant, quote it: '{to_text(context.forms[0], 40)}."


def _about_call(context: Context) -> str | None:
    """Calls written as in mathematics: (X + 1), or CAR(X)."""
    match context.parts():
        case [left, Symbol() as sign, right, *_] if sign in _INFIX:
            shown = (to_text(part, 30) for part in (sign, left, right))
            return _ARITHMETIC_HINT.format(*shown)
    form = context.forms[0] if context.forms else None
    term = context.written[0] if context.written else None
    if term and type(form) is Cons and form in term.spans.lists:
        start = term.spans.lists[form][0]
        word = re.search(r"(?<![(\w-])([\w-]+)( ?)$", term.source.text[max(start - 40, 0) : start])
        name = intern(word[1].upper()) if word else NIL
        is_function = name in BUILTINS or name in context.environment.definitions
        if word and is_function and (not word[2] or form is term.form):
            return f"The name of a function goes inside the parentheses: ({name.name} …)."
    return None


def _about_operator(context: Context) -> str:
    match context.parts():
        case [Cons()]:
            return "Is there a pair of parentheses too many?"
        case [Cons(), *_]:
            return "Is there a pair of parentheses too many, or a clause outside its COND?"
        case [Symbol(name=name), *_] if name in ("T", "NIL"):
            return (
                "If this is a clause of a COND, a parenthesis before it has closed that too soon."
            )
        case [Symbol(name=name), Cons(), _] if name.startswith("MAP"):
            return f"The function comes before the list: ({name} function list)."
        case [Symbol(), *_] | []:
            return "A function is the name of one, or a LAMBDA expression."
    return f"If the list itself is meant, quote it: '{to_text(context.forms[0], 40)}."


def _about_count(name: Symbol, context: Context) -> str | None:
    definition = context.environment.definitions.get(name)
    if (
        not definition
        or definition.kind is not EXPR
        or not is_function_expression(definition.value)
    ):
        return None
    names = [spell(each, context.wording.notation) for each in _parameters(definition.value)]
    return f"Its variables are {', '.join(names)}." if len(names) > 1 else None


def _is_mapping(context: Context) -> bool:
    who = context.wording.who
    return who is not None and who in BUILTINS and who.name.startswith("MAP")


def _is_mapped_over(given: object, context: Context) -> bool:
    """Whether a function stands where a mapping function wants its list."""
    is_function = given in BUILTINS or given in context.environment.definitions
    return is_function and _is_mapping(context)


def _about_operand(wanted: str, given: object, context: Context) -> str | None:
    who = context.wording.who.name if context.wording.who else ""
    operands = context.parts()[1:]
    if who == "APPEND" and isinstance(given, int | float):
        if context.is_internal:
            return "APPEND joins lists. CONS or LIST puts an atom into one."
        return "* joins lists. A product is written with ×."
    if who == "APPEND" and type(given) is not Cons:
        listing = "(LIST X)" if context.is_internal else "<x>"
        return f"To join an atom to a list, first make a list of it: {listing}."
    if who == "=":
        return "EQUAL compares any two S-expressions."
    if isinstance(given, Symbol) and (found := _about_symbol(given, operands, context)):
        return found
    if wanted == "a number" and given is NIL:
        return "NIL is what a conditional gives when none of its tests is true."
    return None


def _about_symbol(given: Symbol, operands: list[Value], context: Context) -> str | None:
    """A name that arrived where its value was probably meant."""
    environment = context.environment
    is_variable = environment.value(given) is not None or given in _variables_around(context)
    if given in operands and not is_variable:
        is_function = given in BUILTINS or given in environment.definitions
        spelt = spell(given, context.wording.notation)
        return f"{spelt} is the name of a function, and has no value." if is_function else None
    if context.is_internal and is_variable and _is_quoted(given, operands):
        return f"The quote keeps {to_text(given, 40)} from being evaluated. Leave it out."
    return None


def _is_quoted(symbol: Symbol, operands: list[Value]) -> bool:
    return any(
        type(operand) is Cons and to_text(operand, 100) == f"(QUOTE {to_text(symbol)})"
        for operand in operands
    )


def _variables_around(context: Context) -> list[Symbol]:
    """The parameters of the function in which the mistake stands."""
    function = next(filter(is_function_expression, context.forms), None)
    return _parameters(function) if function else []


def _is_parameter(name: Symbol, environment: Environment) -> bool:
    functions = (definition.value for definition in environment.definitions.values())
    return any(name in _parameters(each) for each in functions if is_function_expression(each))


def _is_written_within_binding(name: Symbol, context: Context) -> bool:
    """Whether the mistake stands in the text of a function that has this name as a parameter."""
    if not context.written:
        return False
    term, (start, _) = context.written
    for defined, definition in context.environment.definitions.items():
        function = definition.value
        if context.sources.definitions.get(defined) is term and is_function_expression(function):
            # One term may define several functions, as LISP 1.5's DEFINE does.
            first, last = term.spans.lists.get(function, term.span)
            if first <= start < last and name in _parameters(function):
                return True
    return False


def _parameters(function: Cons) -> list[Symbol]:
    return _heads(function.cdr.car if type(function.cdr) is Cons else NIL)


def _heads(items: Value) -> list[Symbol]:
    """The names in a list of variables or of bindings."""
    parts = (item.car if type(item) is Cons else item for item in _some_elements(items))
    return [part for part in parts if isinstance(part, Symbol)]


def _some_elements(items: Value) -> list[Value]:
    """The first hundred, since the list may be endless."""
    found: list[Value] = []
    while type(items) is Cons and len(found) < 100:
        found.append(items.car)
        items = items.cdr
    return found


def _did_you_mean(name: Symbol, known: Iterable[Symbol], context: Context) -> str | None:
    candidates = {each.name for each in known if each is not name and len(each.name) > 1}
    close = get_close_matches(name.name[:100], sorted(candidates), n=1, cutoff=0.72)
    if not close or len(name.name) < 3:
        return None
    return f"Did you mean {spell(intern(close[0]), context.wording.notation)}?"
