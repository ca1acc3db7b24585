"""The built-in functions that a chain may use: those that only compute a value."""

from collections.abc import Sequence

from lisp.catalog import BUILTINS, is_selector
from lisp.compiler.support import FAULTS
from lisp.explain.stepper.terms import Blocked, TooLarge
from lisp.runtime.machine import Machine
from lisp.syntax.internal.printer import to_text
from lisp.values.data import Symbol, Value, intern

# Each is known here by its first name, which brings its synonyms with it.
PURE = frozenset(
    """CONS ATOM EQ EQL EQUAL NULL PAIRP LISTP SYMBOLP NUMBERP TYPEP
    LIST LIST* NCONS XCONS MAKE-LIST APPEND REVERSE LENGTH LAST BUTLAST NTHCDR NTH COPY PAIRLIS
    MEMBER MEMQ ASSOC ASSQ RASSOC REMOVE SUBST SUBLIS
    PLUS DIFFERENCE - MINUS TIMES QUOTIENT REMAINDER MOD DIVIDE POWER ADD1 SUB1 ABS MAX MIN GCD
    = /= LESSP GREATERP LESSEQP GREATEREQP ZEROP ONEP PLUSP MINUSP ODDP EVENP FIXP
    FLOATP FLOAT FIX ROUND *$ /$ SQRT EXP LOG SIN COS ATAN BOOLE LOGAND LOGOR LOGXOR LSH ROT HAULONG
    EXPLODE EXPLODEC EXPLODEN FLATSIZE FLATC IMPLODE ASCII GETCHAR GETCHARN ALPHALESSP SAMEPNAMEP
    STRINGP STRING-APPEND STRING-LENGTH SUBSTRING GET GETL PLIST AREF ARRAYDIMS LISTARRAY
    """.split()  # noqa: SIM905
)
_DOUBLING = frozenset(map(intern, ("APPEND", "SUBST", "SUBLIS", "STRING-APPEND")))
_LONGEST_MADE = 100_000  # characters


def is_built_in(name: Value) -> bool:
    return name in BUILTINS or (isinstance(name, Symbol) and is_selector(name.name))


def compute(machine: Machine, name: Symbol, arguments: Sequence[Value]) -> Value:
    """The value of a call of a built-in function."""
    if name not in BUILTINS:  # it is a selector of many letters
        for letter in reversed(name.name[1:-1]):
            arguments = [compute(machine, intern(f"C{letter}R"), arguments)]
        return arguments[0]
    entry = BUILTINS[name]
    if entry.name == "ERROR":
        raise Blocked
    if entry.name not in PURE and not is_selector(entry.name):
        raise Blocked(name)
    if not entry.arity.allows(len(arguments)):
        raise Blocked
    try:
        value: Value = machine.link(entry.implementation)(*arguments)
    except FAULTS:
        raise Blocked from None
    # A chain that doubles a list at each step must end long before the memory does.
    if name in _DOUBLING and len(to_text(value, _LONGEST_MADE)) > _LONGEST_MADE:
        raise TooLarge
    return value
