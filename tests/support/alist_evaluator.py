"""A plain evaluator with an association list, against which the compiler is tested.

It shares nothing with the compiler but the cons cell and the printer.
"""

from typing import NamedTuple

from lisp.syntax.internal.printer import to_text
from lisp.values.data import NIL, Cons, Symbol, T, cons, elements, intern, make_list

LAMBDA, LABEL = intern("LAMBDA"), intern("LABEL")


class Failure(Exception):
    """An error in the program."""


class Unspecified(Exception):
    """The program runs too long, or does something that Lisp leaves open."""


class Leave(Exception):
    def __init__(self, kind, tag=None, value=None):
        self.kind, self.tag, self.value = kind, tag, value


class Funarg(NamedTuple):
    form: Cons
    bindings: tuple


def truth(condition):
    return T if condition else NIL


def number(x):
    if type(x) is not int:
        raise Failure
    if abs(x) > 10**50:
        raise Unspecified
    return x


def select(x, part):
    if x is not NIL and type(x) is not Cons:
        raise Failure
    return getattr(x, part)


def listed(x):
    items = []
    while x is not NIL:
        items.append(select(x, "car"))
        x = x.cdr
    return items


def is_expression(x):
    return type(x) is Cons and x.car in (LAMBDA, LABEL)


PRIMITIVES = {
    "CAR": lambda x: select(x, "car"),
    "CDR": lambda x: select(x, "cdr"),
    "CONS": cons,
    "LIST": lambda *items: make_list(items),
    "ATOM": lambda x: truth(type(x) is not Cons),
    "NULL": lambda x: truth(x is NIL),
    "NUMBERP": lambda x: truth(type(x) is int),
    "EQ": lambda x, y: truth(x is y or (type(x) is int and x == y)),
    "PLUS": lambda x, y: number(x) + number(y),
    "TIMES": lambda x, y: number(x) * number(y),
    "ADD1": lambda x: number(x) + 1,
    "SUB1": lambda x: number(x) - 1,
    "LESSP": lambda x, y: truth(number(x) < number(y)),
}
APPLYING = {"FUNCALL", "APPLY", "MAPCAR", "EVAL", "SET", "BOUNDP", "PRINC", "*THROW"}


class Evaluator:
    """Bindings are a chain of ([name, value], outer bindings) that ends in ()."""

    def __init__(self, lexical=False, fuel=3000):
        self.lexical, self.fuel = lexical, fuel
        self.globals, self.functions, self.macros = {}, {}, {}
        self.printed, self.tags, self.depth = [], [], 0

    def pair(self, name, a):
        while a:
            if a[0][0] is name:
                return a[0]
            a = a[1]
        return self.globals.setdefault(name, [name, None])

    def bind(self, names, values, a):
        for name, value in zip(names, values, strict=True):
            a = ([name, value], a)
        return a

    def is_builtin(self, name):
        return name.name in PRIMITIVES or name.name in APPLYING

    def is_function(self, x):
        if isinstance(x, Symbol):
            return x in self.functions or self.is_builtin(x)
        return isinstance(x, Funarg) or is_expression(x)

    def eval(self, e, a):
        self.fuel -= 1
        if self.fuel < 0 or self.depth > 60:
            raise Unspecified
        if type(e) is not Cons:
            return self.atom(e, a)
        head, *operands = listed(e)
        self.depth += 1
        try:
            if head in self.macros:
                return self.eval(self.apply(self.macros[head], [e], a), a)
            if head is LAMBDA or head is LABEL:
                return self.closure(e, a)
            form = getattr(self, "form_" + to_text(head).strip("*").replace("-", "_").lower(), None)
            return form(a, *operands) if form else self.call(head, operands, a)
        finally:
            self.depth -= 1

    def atom(self, e, a):
        if e is NIL or e is T or not isinstance(e, Symbol):
            return e
        value = self.pair(e, a)[1]
        if value is None and not self.is_function(e):
            raise Failure
        return e if value is None else value

    def call(self, head, operands, a):
        function = head
        if not isinstance(head, Symbol):
            function = self.eval(head, a)
        elif not self.is_builtin(head) and self.is_function(value := self.pair(head, a)[1]):
            function = value
        if not self.is_function(function):
            raise Unspecified  # The mistake may be noticed before or after the arguments.
        replaced = set(filter(self.is_builtin, self.functions))
        arguments = [self.eval(operand, a) for operand in operands]
        if replaced != set(filter(self.is_builtin, self.functions)):
            raise Unspecified  # A call that has begun may keep the built-in.
        return self.apply(function, arguments, a)

    def closure(self, form, a):
        return Funarg(form, a) if self.lexical else form

    def apply(self, function, arguments, a):
        if not self.is_function(function):
            raise Unspecified
        if isinstance(function, Symbol) and function not in self.functions:
            return self.builtin(function.name, arguments, a)
        function = self.functions.get(function, function) if type(function) is Symbol else function
        if isinstance(function, Funarg):
            function, a = function
        elif self.lexical:
            a = ()
        head, variables, *body = elements(function)
        if head is LABEL:
            a = self.bind([variables], [None], a)
            a[0][1] = self.closure(body[0], a)
            return self.apply(a[0][1], arguments, a)
        if len(elements(variables)) != len(arguments):
            raise Unspecified
        return self.form_progn(self.bind(elements(variables), arguments, a), *body)

    def builtin(self, name, arguments, a):
        seen = () if self.lexical else a
        match name, *arguments:
            case "FUNCALL", function, *rest:
                return self.apply(function, rest, a)
            case "APPLY", function, rest:
                return self.apply(function, listed(rest), a)
            case "MAPCAR", function, items:
                return make_list([self.apply(function, [item], a) for item in listed(items)])
            case "EVAL", term:
                return self.eval(term, seen)
            case "SET", variable, value:
                return self.form_setq(seen, variable, make_list([intern("QUOTE"), value]))
            case "BOUNDP", variable:
                return truth(self.pair(variable, seen)[1] is not None)
            case "PRINC", value:
                self.printed.append(to_text(value))
                return value
            case "*THROW", tag, value:
                raise Leave("throw", tag, value) if tag in self.tags else Failure
        try:
            return PRIMITIVES[name](*arguments)
        except TypeError:
            raise Unspecified from None

    def form_quote(self, a, x):
        return x

    def form_function(self, a, x):
        if self.lexical and isinstance(x, Symbol) and self.pair(x, a) is not self.globals.get(x):
            return self.pair(x, a)[1]
        return self.closure(x, a) if is_expression(x) else x

    def form_progn(self, a, *body):
        return [NIL, *[self.eval(term, a) for term in body]][-1]

    def form_prog1(self, a, *body):
        values = [self.eval(term, a) for term in body]
        return values[0]

    def form_setq(self, a, name, term):
        value = self.eval(term, a)
        self.pair(name, a)[1] = value
        return value

    def form_cond(self, a, *clauses):
        for test, *body in map(elements, clauses):
            if (value := self.eval(test, a)) is not NIL:
                return self.form_progn(a, *body) if body else value
        return NIL

    def form_and(self, a, *terms):
        value = T
        for term in terms:
            if (value := self.eval(term, a)) is NIL:
                break
        return value

    def form_or(self, a, *terms):
        return self.form_cond(a, *[make_list([term]) for term in terms])

    def form_let(self, a, bindings, *body):
        return self.form_progn(self.bind_each(bindings, a), *body)

    def bind_each(self, bindings, a):
        pairs = [elements(binding) for binding in elements(bindings)]
        return self.bind([pair[0] for pair in pairs], [self.eval(pair[1], a) for pair in pairs], a)

    def form_defun(self, a, name, *rest):
        self.macros.pop(name, None)
        self.functions[name] = self.closure(make_list([LAMBDA, *rest]), a)
        return name

    def form_dm(self, a, name, *rest):
        self.functions.pop(name, None)
        self.macros[name] = make_list([LAMBDA, *rest])
        return name

    def form_prog(self, a, variables, *statements):
        names = elements(variables)
        a = self.bind(names, [NIL] * len(names), a)
        return self.returning(lambda: self.statements(statements, a))

    def form_do(self, a, bindings, end, *statements):
        a, (test, *results) = self.bind_each(bindings, a), elements(end)
        steps = [elements(binding) for binding in elements(bindings)]

        def loop():
            while self.eval(test, a) is NIL:
                self.statements(statements, a)
                for step, value in [(step, self.eval(step[2], a)) for step in steps]:
                    self.pair(step[0], a)[1] = value
            return self.form_progn(a, *results)

        return self.returning(loop)

    def returning(self, body):
        try:
            return body()
        except Leave as leave:
            if leave.kind != "return":
                raise
            return leave.value

    def statements(self, statements, a):
        position = 0
        while position < len(statements):
            try:
                if type(statements[position]) is Cons:
                    self.eval(statements[position], a)
                position += 1
            except Leave as leave:
                if leave.kind != "go" or leave.tag not in statements:
                    raise
                position = statements.index(leave.tag)
        return NIL

    def form_go(self, a, tag):
        raise Leave("go", tag)

    def form_return(self, a, term):
        raise Leave("return", value=self.eval(term, a))

    def form_catch(self, a, tag, *body):
        self.tags.append(tag := self.eval(tag, a))
        try:
            return self.form_progn(a, *body)
        except Leave as leave:
            if leave.kind != "throw" or leave.tag is not tag:
                raise
            return leave.value
        finally:
            self.tags.pop()

    def form_errset(self, a, term, _prints):
        try:
            return cons(self.eval(term, a), NIL)
        except Failure:
            return NIL

    def form_unwind_protect(self, a, term, cleanup):
        try:
            value = self.eval(term, a)
        except (Failure, Leave):
            self.eval(cleanup, a)
            raise
        self.eval(cleanup, a)
        return value
