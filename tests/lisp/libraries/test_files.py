"""LOAD in every Lisp, and MACLISP's files."""

from pathlib import Path

import pytest

from formalisp.limits import Limits
from support.cells import Notebook
from support.lisp_session import Session


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")


def write(name, text):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_bytes(text.encode())


def maclisp(text="", **settings):
    return Session(text, dialect="maclisp", **settings)


def test_the_books_lisp_loads_either_notation():
    write("lib/first.lisp", '(LOAD "second.mexpr") (DEFUN F (X) (TWICE (ADD1 X)))')
    write("lib/second.mexpr", "twice[x] ← <x, x>")
    assert Session()('(LOAD "lib/first.lisp") (F 9)') == "(10 10)"


@pytest.mark.parametrize("dialect", [None, "maclisp"])
@pytest.mark.parametrize("fault", ["(CAR 'A)", "STRAY", "(A . B C)"])
def test_a_mistake_is_placed_in_its_file(dialect, fault):
    write("bad.lisp", f"(SETQ KEPT 1)\n{fault}")
    session = Session(dialect=dialect)
    assert session.error('(LOAD "bad.lisp")').place[:2] == ("bad.lisp", 2)
    assert session("KEPT") == "1"


def test_files_that_load_each_other_stop():
    write("round.1", "(LOAD 'ROUND)")
    assert "load one another" in maclisp().error("(LOAD 'ROUND)").message


@pytest.mark.parametrize(
    ("name", "found"),
    [
        ("'NOTES", "HERE-10"),
        ("'(NOTES >)", "HERE-10"),
        ("'(NOTES /9)", "HERE-9"),
        ("'(NOTES FASL DSK ELSEWHERE)", "HERE-10"),
        ("'(NOTES > DSK ATTIC)", "ATTIC"),
        ("'((DSK ATTIC) NOTES)", "ATTIC"),
        ('"DSK:ATTIC;NOTES >"', "ATTIC"),
        ('"../attic/notes.2"', "ATTIC"),
        ("(NAMESTRING (PROBEF '((ATTIC) NOTES)))", "ATTIC"),
    ],
)
def test_a_name_finds_its_file(name, found):
    for path, mark in [
        ("notes.9", "HERE-9"),
        ("notes.10", "HERE-10"),
        ("../attic/notes.2", "ATTIC"),
    ]:
        write(path, f"(SETQ FOUND '{mark})\f\x03\x03")
    assert maclisp()(f"(LOAD {name}) FOUND") == found


def test_a_return_alone_does_not_end_a_comment():
    write("old.1", "(SETQ X 1) ; one \r (SETQ X 2)\n")
    assert maclisp()("(LOAD 'OLD) X") == "1"


def test_a_file_can_read_its_own_text():
    write("data.1", "(HERALD DATA) (SETQ X (READ)) (NOT RUN) (SETQ Y (STATUS UREAD))")
    session = maclisp()
    assert session("(LOAD 'DATA) (LIST X (CAR Y) (GET 'DATA 'VERSION))") == "((NOT RUN) DATA /1)"
    assert session.output == ";Loading DATA 1\n"


def test_a_fasl_is_read_as_the_compiler_read_it():
    write("part.3", "(SETQ X '(10 A$B)) (EVAL-WHEN (LOAD) (SSTATUS MACRO ! 'READ))")
    session = maclisp("(SETQ IBASE 10.) (SSTATUS MACRO $ 'ERR) (FASLOAD PART)")
    assert session("(LIST X 10 '!A)") == "((10 A/$B) 12 A)"


def test_the_macros_that_a_file_asks_the_compiler_for_are_loaded():
    write("macros.1", "(DEFMACRO HEAD (X) `(CAR ,X))")
    write(
        "main.1", "(EVAL-WHEN (COMPILE) (LOAD 'MACROS) (LOAD 'ABSENT) (ERR)) (SETQ X (HEAD '(A)))"
    )
    assert maclisp()("(LOAD 'MAIN) X") == "A"


def test_autoload():
    write("lazy.1", "(DEFUN LAZY (X) (LIST X))")
    assert maclisp()("(DEFPROP LAZY (LAZY FASL) AUTOLOAD) (LAZY 1)") == "(1)"


def test_a_missing_system_library_gives_a_note_but_any_other_file_a_mistake():
    session = maclisp("(LOAD '((LISP) FORMAT FASL)) (FASLOAD PLOTS FASL DSK LIBLSP)")
    assert session.output.count("\n") == 1 and "PLOTS is not here" in session.output
    assert session.error("(LOAD 'PLOTS)").message == "There is no file plots."


def test_what_is_printed_on_a_file_reads_back():
    write("log.4", "")
    session = maclisp("(SETQ F (OPEN '(LOG >) 'OUT)) (PRIN1 '(A 9. |b c|) F) (TERPRI F) (CLOSE F)")
    session("(PRINC 'more (OPEN 'LOG 'APPEND)) (SETQ F (OPEN 'LOG))")
    assert Path("log.5").read_text() == "(A 11 |b c|)\nMORE"
    value = session("(LIST (READ F) (TYI F) (TYI F) (READLINE F) (READ F 'END) (READ 'END F))")
    assert value == "((A 11 |b c|) 15 12 MORE END END)"
    assert "READ has come to the end" in session.error("(READ F)").message
    assert "open for reading" in session.error("(CLOSE F) (READ F)").message


def test_the_terminal_and_nowhere_are_devices():
    session = maclisp("""(PRINC 1 (OPEN "TTY:" 'OUT)) (PRINC 2 (OPEN '((NUL *) * *) 'OUT))""")
    assert session.output == "1"
    assert list(Path().iterdir()) == []


def test_the_older_way():
    session = maclisp("(UWRITE) (IOC RW) (PRINT '(SETQ X 5)) (UFILE SAVED >) (IOC V)")
    assert [path.name for path in Path().iterdir()] == ["saved.1"]
    assert session("(UREAD SAVED >) (IOC Q) (LIST X ^Q)") == "(5 NIL)"
    assert session("(UKILL SAVED >) (UPROBE SAVED >)") == "NIL"
    assert session.output == ""


@pytest.mark.parametrize(
    "term",
    ["(LOAD 'A)", "(OPEN 'B 'OUT)", "(PROBEF 'A)", "(DELETEF 'A)", "(PRINT 1 OUT)", "(READ IN)"],
)
def test_no_file_is_reached_during_a_trial(term):
    write("a.1", "1")
    session = maclisp("(SETQ IN (OPEN 'A) OUT (OPEN 'A 'APPEND))")
    with session.interpreter.trial():
        assert session.error(term).limit == "files"
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"a.1": "1"}


def test_the_environment_switches_files_off(monkeypatch):
    write("a.lisp", "1")
    monkeypatch.setenv("FORMALISP_FILES", "off")
    assert "FORMALISP_FILES" in Notebook(Limits.from_environment()).report('(LOAD "a.lisp")')
