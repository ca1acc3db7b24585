"""A Lisp interpreter with a scripted terminal, and values as text."""

import pytest

import lisp


class Session:
    def __init__(self, text="", *, typed=(), scope="dynamic", dialect=None, **limits):
        self.printed = []
        lines = iter(typed)
        self.interpreter = lisp.Interpreter(
            write=self.printed.append,
            read_line=lambda: next(lines, None),
            limits=lisp.Limits(**limits),
        )
        self.interpreter.scope = scope
        if dialect:
            self.interpreter.use(dialect)
        self.interpreter.run(text)

    @property
    def output(self):
        return "".join(self.printed)

    def __call__(self, text, **options):
        """The value of the last term, as it prints."""
        value = self.interpreter.run(text, **options)
        with self.interpreter.own_spelling():
            return None if value is None else lisp.to_text(value)

    def error(self, text, **options):
        with pytest.raises(lisp.LispError) as raised:
            self.interpreter.run(text, **options)
        return raised.value


def value_of(text, **settings):
    return Session(**settings)(text)


def error_of(text, **settings):
    return Session(**settings).error(text)
