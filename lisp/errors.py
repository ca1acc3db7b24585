"""How mistakes are reported."""

from collections.abc import Sequence
from typing import NamedTuple


class Place(NamedTuple):
    """A stretch of one source line. Lines and columns count from 1; `text` is the whole line."""

    origin: str
    line: int
    column: int
    width: int
    text: str


class Call(NamedTuple):
    """A function that was running, where it was called, and how many times in a row."""

    name: str
    place: Place | None
    times: int


class LispError(Exception):
    """A mistake in a Lisp program, told in Lisp's own terms."""

    frames: object = None  # what the interpreter's `read_frames` made of the calls in progress

    def __init__(
        self,
        message: str,
        place: Place | None = None,
        *,
        hint: str | None = None,
        calls: Sequence[Call] = (),
        limit: str | None = None,
    ) -> None:
        super().__init__(message)
        self.message = message
        self.place = place
        self.hint = hint
        self.calls = calls  # innermost first
        self.limit = limit  # the field of Limits that was passed, if one was

    def __str__(self) -> str:
        where = f"line {self.place.line}: " if self.place else ""
        return where + self.message + (f" {self.hint}" if self.hint else "")


class LispSyntaxError(LispError):
    """Text that cannot be read. It is `unfinished` if more text could mend it."""

    def __init__(
        self,
        message: str,
        place: Place | None = None,
        *,
        hint: str | None = None,
        unfinished: bool = False,
        limit: str | None = None,
    ) -> None:
        super().__init__(message, place, hint=hint, limit=limit)
        self.unfinished = unfinished


class Mistake(Exception):
    """A mistake as it is noticed, before `diagnosis` has made a LispError of it.

    The code that notices knows neither the place nor the user's notation, so it leaves gaps in
    the wording: `{0}` takes a value, `{0:name}` a function's or variable's name, `{0:subject}`
    the same at the start of a sentence, `{0:term}` a term, and `{who}` the function at work. A
    Python string among the details is put in as it is.
    """

    place: Place | None = None  # unless it is the reader that notices

    def __init__(
        self,
        wording: str,
        *details: object,
        hint: str | None = None,
        internal_hint: str | None = None,
        limit: str | None = None,
    ) -> None:
        self.wording = wording
        self.details = details
        self.hint = hint
        self.internal_hint = internal_hint  # advice that makes sense in internal notation alone
        self.limit = limit


class Unreadable(Mistake):
    """Text that a running program could not read. The place at fault is in that text."""

    def __init__(self, error: LispSyntaxError) -> None:
        super().__init__("{0}", error.message, hint=error.hint, limit=error.limit)
        self.place = error.place


class InputEnded(Exception):
    """Nobody will type any more. No ERRSET catches this, or a program's top level would spin."""


class Unbound(Mistake):
    def __init__(self, name: object) -> None:
        super().__init__("The variable {0:name} has no value.", name)


class Undefined(Mistake):
    """A call of a name that has no definition, and either no value or one that is no function."""

    def __init__(self, name: object, value: object | None) -> None:
        remark = "" if value is None else ", and its value {1} is not a function"
        super().__init__(f"The function {{0:name}} is not defined{remark}.", name, value)


class WrongCount(Mistake):
    """Its first detail is the name of a function that was given too few or too many arguments."""


class NotAFunction(Mistake):
    def __init__(self, value: object) -> None:
        super().__init__("{0} is not a function.", value)


class WrongType(Mistake):
    def __init__(self, wanted: str, given: object) -> None:
        super().__init__("{who} needs {0}, but was given {1}.", wanted, given)
