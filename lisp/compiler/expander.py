"""Turns forms into trees: expands macros, checks shapes, and ties each variable to its binding.

The special forms, in `lisp.builtins`, are written in terms of this class.
"""

from collections.abc import Iterable, Sequence

from lisp.catalog import BUILTINS, is_selector
from lisp.compiler import primitives, support
from lisp.compiler.parameters import arity_of
from lisp.compiler.tree import (
    UNKNOWN,
    Assign,
    Call,
    Callee,
    Constant,
    Form,
    KnownFunction,
    Let,
    Lookup,
    Node,
    Plain,
    Primitive,
    Procedure,
    Prog,
    Reference,
    Scope,
    Specialised,
    Variable,
    bare,
    progn,
)
from lisp.errors import Mistake
from lisp.stack import spread
from lisp.values.builtin import Builtin, Implementation
from lisp.values.data import FUNCTION, NIL, QUOTE, Cons, Symbol, T, Value, intern, spine
from lisp.values.environment import (
    ARRAY,
    EXPR,
    FEXPR,
    MACRO,
    Definition,
    is_function_expression,
    variable_name,
)

_FUNCALL = intern("FUNCALL")
_MOST_KNOWN_ARGUMENTS = 3


class TooDeep(Exception):
    """Gives up the whole unit: a macro that never stops might otherwise branch for ever."""


class Expander:
    """Expands one unit: a function, or a term that is to be evaluated."""

    def __init__(self, host: support.Host, running_macros: set[Symbol], is_trusting: bool) -> None:
        self.host = host
        self.environment = host.environment
        self.running_macros = running_macros
        self.is_trusting = is_trusting  # that a variable bound to a function keeps that value
        self.wary_function: Symbol | None = None  # it relies on no other function: see `program`
        # The call of a built-in that is in hand. These last only until an operand is expanded.
        self.form: Value = NIL
        self.builtin = BUILTINS[_FUNCALL]
        self.scope = Scope(None)
        self.scopes = [self.scope]  # each after its parent
        self.visible: dict[Symbol, Variable] = {}
        self.closures: list[Procedure] = []  # those around the form in hand
        self.progs: list[Prog] = []  # likewise
        self.in_line: tuple[Cons, ...] = ()  # likewise, the LAMBDA expressions being applied
        self.depth = 0
        # The tree is good only while these definitions and cells of code stay as they are.
        self.consulted: set[Callee | Plain] = set()
        self.cells_read: list[Cons] = []
        self.assigned_freely: set[Symbol] = set()

    # Terms

    def term(self, form: Value) -> Node:
        if type(form) is not Cons:
            if not isinstance(form, Symbol) or form is NIL or form is T:
                return Constant(form)
            return Reference(self.resolve(self.environment.constants.get(form, form)))
        if self.depth >= self.host.limits.nesting:
            raise TooDeep
        scope, progs, closures = self.scope, self.progs, self.closures
        self.depth += 1
        try:
            node = self.compound(form)
        except Mistake as mistake:
            self.progs, self.closures = progs, closures
            node = failure(mistake)
            self.close(scope, node)
        self.depth -= 1
        return node if form.car is QUOTE and isinstance(node, Constant) else Form(form, node)

    def terms(self, forms: Iterable[Value]) -> list[Node]:
        return [self.term(form) for form in forms]

    def body(self, forms: Iterable[Value]) -> Node:
        return progn(self.terms(forms))

    def parts(self, form: Value, what: str) -> list[Value]:
        """The elements of a piece of code that must be a list."""
        cells, end = spine(form)
        if end is not NIL:
            raise Mistake("{who} needs {0} where it has {1}.", what, form)
        self.cells_read += cells
        return [cell.car for cell in cells]

    def compound(self, form: Cons) -> Node:
        head = form.car
        cells, end = spine(form)
        self.cells_read += cells
        if self.wary_function and end is NIL and (name := self.other_function(head)):
            self.consulted.add(Plain(name))
            return self.call(Lookup(Constant(name)), self.terms(c.car for c in cells[1:]), UNKNOWN)
        definition = self.definition(head)
        if definition and isinstance(head, Symbol) and definition.kind is MACRO:
            return self.macro_call(head, definition.value, form)
        if definition and definition.kind is FEXPR:
            return self.fexpr_call(definition.value, form.cdr)
        if end is not NIL:
            wording = "{0} ends in a dot and an atom, so it is not a term."
            hint = "A call is a list. If this is meant as a constant, put a quote before it."
            raise Mistake(wording, form, internal_hint=hint)
        operands = [cell.car for cell in cells[1:]]
        may_be_variable = not self.environment.comes_first(head)
        if not isinstance(head, Symbol) or (may_be_variable and self.trusted(head)):
            return self.builtin_form(_FUNCALL, BUILTINS[_FUNCALL], [head, *operands])
        if may_be_variable and (head in self.visible or head in self.environment.shadowed):
            arguments = self.terms(operands)
            variable = Reference(self.resolve(head), may_be_unbound=True)
            return self.call(Lookup(variable, head), arguments, UNKNOWN)
        if not definition and (entry := self.environment.builtins.get(head)):
            self.form = form
            return self.builtin_form(head, entry, operands)
        if not definition and self.host.can_autoload(head):
            return self.call(self.host.autoload_call, [Constant(form)], UNKNOWN)
        return self.named_call(head, self.terms(operands))

    def other_function(self, head: Value) -> Symbol | None:
        """The head of a form, if it is an ordinary function of the user's or may yet become one."""
        environment = self.environment
        if not isinstance(head, Symbol) or head is self.wary_function or is_selector(head.name):
            return None
        if any(head in each for each in (environment.builtins, environment.shadowed, self.visible)):
            return None
        if definition := environment.definitions.get(head):
            return head if definition.kind is EXPR else None
        return None if self.host.can_autoload(head) else head

    def definition(self, name: Value) -> Definition | None:
        """The user's definition of a name, on which the tree then depends."""
        if not isinstance(name, Symbol):
            return None
        self.consulted.add(name)
        return self.environment.definitions.get(name)

    def quoted(self, form: Value) -> Value | None:
        """The X of (QUOTE X) or (FUNCTION X)."""
        if type(form) is not Cons or form.car not in (QUOTE, FUNCTION) or self.definition(form.car):
            return None
        rest = form.cdr
        if type(rest) is not Cons or rest.cdr is not NIL:
            return None
        self.cells_read += [form, rest]
        return rest.car

    # Calls

    def call(
        self,
        function: Symbol | Specialised | Lookup | Implementation,
        arguments: list[Node],
        callee: Callee | None = None,
    ) -> Call:
        if callee is not None:
            self.scope.callees.add(callee)
        return Call(function, arguments, callee)

    def builtin_form(self, name: Symbol, entry: Builtin, operands: list[Value]) -> Node:
        if not entry.arity.allows(len(operands)):
            raise support.wrong_count(name, entry.arity, len(operands), entry.usage(name.name))
        node: Node | None = None
        self.builtin = entry
        if entry.is_special:
            node = spread(entry.implementation, [self, *operands])
        elif entry.open_coder and (name is _FUNCALL or name not in self.environment.traced):
            node = entry.open_coder(self, operands)
        return node or self.named_call(name, self.terms(operands))

    def named_call(self, name: Symbol, arguments: list[Node]) -> Node:
        """A call of the function that is defined or built in under this name."""
        definition, entry = self.definition(name), self.environment.builtins.get(name)
        lookup = Lookup(Constant(name))
        if not self.environment.comes_first(name):
            self.scope.free.add(name)  # since a variable of this name would come first
        if definition and definition.kind is ARRAY:
            return self.builtin_call("AREF", self.named_array(name), *arguments)
        if definition and definition.kind is EXPR and is_function_expression(definition.value):
            if name in self.environment.traced or not _fits(definition.value, len(arguments)):
                return self.call(lookup, arguments, name)
            callee = self.specialised(name, arguments)
            return self.call(callee, arguments, callee)
        if not definition and not entry:
            selects = is_selector(name.name) and len(arguments) == 1
            return Primitive(name.name, arguments) if selects else self.call(lookup, arguments)
        if definition or not entry or entry.is_special or name in self.environment.traced:
            return self.call(lookup, arguments, UNKNOWN)
        if not entry.arity.allows(len(arguments)):
            return self.call(lookup, arguments)
        return self._entry_call(entry, arguments)

    def builtin_call(self, name: str, *arguments: Node) -> Node:
        """A call of a built-in function as it was before any user replaced it."""
        return self._entry_call(BUILTINS[intern(name)], list(arguments))

    def _entry_call(self, entry: Builtin, arguments: list[Node]) -> Node:
        if primitives.has_template(entry.name, len(arguments)) and entry is BUILTINS[entry.symbol]:
            return Primitive(entry.name, arguments)
        return self.call(entry.implementation, arguments, UNKNOWN if entry.is_open else None)

    def named_array(self, name: Symbol) -> Node:
        return Primitive("contents", [Constant(self.environment.arrays[name])])

    def fexpr_call(self, function: Value, operands: Value) -> Node:
        arguments: list[Node] = [Constant(operands)]
        if not is_function_expression(function):
            return self.call(Lookup(Constant(function)), arguments, UNKNOWN)
        if arity_of(function).least == 2:
            arguments.append(self.call(support.callers_values, [Constant(function)], UNKNOWN))
        return self.call(Lookup(Constant(function)), arguments, function)

    def macro_call(self, name: Symbol, macro: Value, form: Cons) -> Node:
        expansion = self.expand_once(name, macro, form)
        if expansion is None:
            later: list[Node] = [Constant(macro), Constant(form)]
            return self.call(support.expand_and_evaluate, later, UNKNOWN)
        return self.term(expansion)

    def expand_once(self, name: Symbol, macro: Value, form: Cons) -> Value | None:
        """A macro call's expansion. If that cannot be had now, it may be when it is reached."""
        if isinstance(macro, Symbol | Cons):
            self.consulted.add(macro)
        if name in self.running_macros:
            return None
        try:
            self.running_macros.add(name)
            return self.host.function(macro, 1)(form)
        except (*support.FAULTS, support.Escape):
            return None
        finally:
            self.running_macros.discard(name)

    # Functions as values

    def is_function(self, name: Symbol) -> bool:
        self.consulted.add(name)
        return self.host.is_function(name)

    def is_operator(self, name: Value) -> bool:
        """Whether a name has any meaning in function position."""
        return name in self.environment.builtins or self.definition(name) is not None

    def is_lexical_function(self, name: Symbol) -> bool:
        """Whether (FUNCTION name) means a variable, such as the name of a LABEL around it."""
        environment = self.environment
        return environment.lexical and name in self.visible and not environment.comes_first(name)

    def function_named(self, name: Symbol) -> KnownFunction | None:
        """The function that a name is sure to stand for as a term."""
        if name in self.visible:
            return self.trusted(name)
        is_unsure = self.environment.comes_first(name) or name in self.environment.shadowed
        if is_unsure or not self.is_function(name):
            return None
        self.scope.free.add(name)
        return name

    def trusted(self, name: Symbol) -> KnownFunction | None:
        """The function to which a variable was bound, in the hope that nothing changes it."""
        variable = self.visible.get(name)
        if not self.is_trusting or not variable or variable.assignments:
            return None
        if isinstance(variable.function, Symbol) and not self.is_function(variable.function):
            return None
        variable.is_trusted |= variable.function is not None
        return variable.function

    def first_function(self, value: Node) -> KnownFunction | None:
        """The function that is the value of a node, if that is plain to see."""
        match bare(value):
            case _ if not self.is_trusting:
                return None
            case Constant(value=Symbol() as name):
                return name if self.is_function(name) else None
            case Constant(value=function) if is_function_expression(function):
                return function
            case Reference(variable=Variable(name=None, function=function)):
                return function
            case Reference(variable=Variable(name=Symbol() as name) as variable):
                return self.trusted(name) if self.visible.get(name) is variable else None
            case Reference(variable=Symbol() as name):
                return self.function_named(name)
        return None

    def specialised(self, name: Symbol, arguments: list[Node]) -> Symbol | Specialised:
        functions = tuple([self.first_function(argument) for argument in arguments])
        count = len(functions) - functions.count(None)
        return Specialised(name, functions) if 0 < count <= _MOST_KNOWN_ARGUMENTS else name

    # Variables

    def resolve(self, name: Symbol) -> Variable | Symbol:
        """The binding in this unit to which a name refers, or the name itself if it is free."""
        variable = self.visible.get(name)
        if variable is None:
            self.scope.free.add(name)
            return name
        for closure in self.closures[variable.level :]:
            closure.captured[variable] = None
            variable.is_captured = True
        return variable

    def assign(self, name: Value, value: Node) -> Assign:
        variable = self.resolve(variable_name(name))
        if isinstance(variable, Variable):
            variable.assignments.append(value)
        else:
            self.assigned_freely.add(variable)
        return Assign(variable, value)

    def bind(self, names: Sequence[Symbol | None] = (), values: Sequence[Node] = ()) -> Scope:
        """Open a scope, which lasts until `close`."""
        self.scope = Scope(self.scope, values=list(values))
        self.scopes.append(self.scope)
        for name, value in zip(names, values, strict=True):
            variable = Variable(name, len(self.closures), function=self.first_function(value))
            self.scope.variables.append(variable)
            if name is not None:
                variable.hides = self.visible.get(name)
                self.visible[name] = variable
        return self.scope

    def hold(self, value: Node) -> Reference:
        """Evaluate a node now, for use later in the scope that this opens."""
        return Reference(self.bind([None], [value]).variables[0])

    def close(self, outer: Scope, body: Node) -> Node:
        """Wrap a body in all the bindings that were opened since `outer` was the scope."""
        while self.scope is not outer and self.scope.parent:
            for variable in reversed(self.scope.variables):
                if variable.name is not None and variable.hides:
                    self.visible[variable.name] = variable.hides
                elif variable.name is not None:
                    del self.visible[variable.name]
            if self.scope.variables:
                body = Let(self.scope, body)
            self.scope = self.scope.parent
        return body


def _fits(function: Cons, count: int) -> bool:
    try:
        return arity_of(function).allows(count)
    except Mistake:  # it has been altered since it was defined
        return False


def failure(mistake: Mistake) -> Node:
    return Call(support.fail, [Constant(mistake)])
