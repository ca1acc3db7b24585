"""Files and the terminal, as objects that give and take characters."""

from pathlib import Path

from lisp.builtins.checks import natural
from lisp.builtins.loading import run_terms
from lisp.builtins.names import text_of
from lisp.errors import InputEnded, LispSyntaxError, Unreadable, WrongType
from lisp.libraries.primitives.table import primitive
from lisp.runtime import files
from lisp.runtime.machine import Machine
from lisp.syntax.period.inputs import LINE_FEED, RETURN, Input, Keyboard, Stream
from lisp.syntax.period.reader import Reader
from lisp.syntax.source import Source
from lisp.values.data import NIL, String, T, Value, intern, list_of, make_list, truth


class Output(Stream):
    """A file that is written to as the text comes, so that none is lost. Or else the screen."""

    def __init__(self, description: str, path: Path | None = None) -> None:
        super().__init__(description, path)
        self.column = 0
        self.ends_in_return = False

    def write(self, machine: Machine, text: str) -> None:
        """A return ends a line, whether or not a line feed follows it."""
        plain = text.removeprefix(LINE_FEED) if self.ends_in_return else text
        plain = plain.replace(RETURN + LINE_FEED, "\n").replace(RETURN, "\n")
        self.ends_in_return = text.endswith(RETURN)
        if self.path is None:
            machine.console.write(plain)
            return
        with files.reaching(machine, self.path), self.path.open("a", encoding="utf-8") as file:
            file.write(plain)
        _, line_end, last_line = plain.rpartition("\n")
        self.column = len(last_line) + (0 if line_end else self.column)


class Sink(Output):
    def write(self, machine: Machine, text: str) -> None:
        pass


def _stream(value: Value) -> Stream:
    if isinstance(value, Stream):
        return value
    raise WrongType("a file that OPEN has made", value)


def _input(machine: Machine, value: Value) -> Input:
    if not isinstance(value, Input) or not value.is_open:
        raise WrongType("a file that is open for reading", value)
    if value.path:
        files.check_allowed(machine, value.path)
    return value


def _output(value: Value) -> Output:
    if isinstance(value, Output) and value.is_open:
        return value
    raise WrongType("a file that is open for writing", value)


def _unless_ended(stream: Value, value: Value | None) -> Value:
    """NIL marks the end of a file, but the keyboard has no end that a program could expect."""
    if value is None and isinstance(stream, Keyboard):
        raise InputEnded
    return NIL if value is None else value


# Making streams


@primitive("NEW-KEYBOARD")
def _new_keyboard(machine: Machine) -> Value:
    return Keyboard(machine.console.read_line)


@primitive("NEW-SCREEN")
def _new_screen() -> Value:
    return Output("SCREEN")


@primitive("NEW-SINK")
def _new_sink() -> Value:
    return Sink("NOWHERE")


@primitive("TEXT-INPUT")
def _text_input(machine: Machine, text: Value) -> Value:
    stream = Input(Source(text_of(machine, text, readably=False)))
    stream.source = None  # so that a mistake is laid at the door of the call
    return stream


@primitive("OPEN-INPUT")
def _open_input(machine: Machine, name: Value) -> Value:
    path = files.existing(machine, files.file_name(name))
    return Input(files.read_source(machine, path), f"FILE-IN {path.name}", path)


@primitive("OPEN-OUTPUT")
def _open_output(machine: Machine, name: Value, appends: Value) -> Value:
    wanted = files.file_name(name)
    path = (appends is not NIL and files.find(machine, wanted)) or files.fresh(machine, wanted)
    with files.reaching(machine, path), path.open("w" if appends is NIL else "a"):
        return Output(f"FILE-OUT {path.name}", path)


@primitive("SHUT")
def _shut(stream: Value) -> Value:
    file = _stream(stream)
    was_open, file.is_open = file.is_open, file.path is None
    return truth(was_open)


@primitive("STATE-OF")
def _state_of(stream: Value) -> Value:
    """IN, OUT or CLOSED; and NIL for what is no stream."""
    if not isinstance(stream, Stream):
        return NIL
    return intern("CLOSED" if not stream.is_open else "IN" if isinstance(stream, Input) else "OUT")


@primitive("NOTES-ON")
def _notes_on(stream: Value) -> Value:
    return _stream(stream).notes


# Characters


@primitive("NEXT-TERM", is_open=True)
def _next_term(machine: Machine, stream: Value) -> Value:
    """A list of the next S-expression."""
    assert machine.reader_rules
    reader = Reader(_input(machine, stream), machine.reader_rules)
    try:
        form = reader.read()
    except LispSyntaxError as error:
        if error.unfinished and isinstance(stream, Keyboard):
            raise InputEnded from None
        raise Unreadable(error) from None
    # At a terminal a list was taken at its ), with no return. An atom needed one, which stays.
    if isinstance(stream, Keyboard) and not stream.depth and stream.at != reader.name_end:
        stream.drop_blanks()
    return _unless_ended(stream, None if form is None else list_of(form))


@primitive("NEXT-LINE")
def _next_line(machine: Machine, stream: Value) -> Value:
    line = _input(machine, stream).line()
    return _unless_ended(stream, None if line is None else String(line))


@primitive("NEXT-CODE")
def _next_code(machine: Machine, stream: Value) -> Value:
    character = _input(machine, stream).take()
    return _unless_ended(stream, ord(character) if character else None)


@primitive("PEEK-CODE")
def _peek_code(machine: Machine, stream: Value) -> Value:
    character = _input(machine, stream).peek()
    return _unless_ended(stream, ord(character) if character else None)


@primitive("UNREAD-COUNT")
def _unread_count(machine: Machine, stream: Value) -> Value:
    source = _input(machine, stream)
    return len(source.text) - source.at


@primitive("PLACE-IN")
def _place_in(machine: Machine, stream: Value, place: Value = NIL) -> Value:
    source = _input(machine, stream)
    if place is not NIL:
        source.at, source.owes_line_feed = min(natural(place), len(source.text)), False
    return source.at


@primitive("WRITE")
def _write(machine: Machine, stream: Value, x: Value, readably: Value) -> Value:
    _output(stream).write(machine, text_of(machine, x, readably=readably is not NIL))
    return T


@primitive("COLUMN-OF")
def _column_of(machine: Machine, stream: Value) -> Value:
    return (output if (output := _output(stream)).path else machine.console).column


@primitive("RUN-FILE", is_open=True)
def _run_file(machine: Machine, stream: Value) -> Value:
    source = _input(machine, stream)
    assert machine.reader_rules and source.source
    if source.source.notation == "external":
        return run_terms(machine, machine.read_terms(source.source))
    return run_terms(machine, iter(Reader(source, machine.reader_rules).term, None))


# The names of files


def _namelist(name: files.FileName) -> Value:
    device, folder, *rest = (
        intern(part.upper() if part.islower() and "/" not in part else part)
        for part in (part or "*" for part in name)
    )
    return make_list([list_of(device, folder), *rest])


def _true_name(path: Path) -> Value:
    folder = f"{path.parent.resolve().as_posix().rstrip('/')}/"
    return _namelist(files.FileName("dsk", folder, path.stem, path.suffix[1:]))


@primitive("NAME-PARTS")
def _name_parts(name: Value) -> Value:
    """((device folder) name version), with * for a part that is left open."""
    if isinstance(name, Stream):
        return _true_name(name.path) if name.path else _namelist(files.file_name(String("TTY:")))
    return _namelist(files.file_name(name))


@primitive("FIND-FILE")
def _find_file(machine: Machine, name: Value) -> Value:
    path = files.find(machine, files.file_name(name))
    return _true_name(path) if path else NIL


@primitive("MOVE-FILE")
def _move_file(machine: Machine, old: Value, new: Value) -> Value:
    """With NIL for the new name, it deletes the file."""
    path = files.existing(machine, files.file_name(_name_parts(old)))
    with files.reaching(machine, path):
        if new is NIL:
            path.unlink()
            return _true_name(path)
        path = path.replace(files.fresh(machine, files.file_name(new)))
    if isinstance(old, Stream):
        old.path = path
    return _true_name(path)
