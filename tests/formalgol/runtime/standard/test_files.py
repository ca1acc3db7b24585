"""Channels as files, and IFIP's procedures."""

import pytest

from formalgol import AlgolError, Interpreter, Limits


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_a_channel_is_named_by_the_environment_or_after_itself(folder, monkeypatch):
    monkeypatch.setenv("FILE_3", "three.txt")
    Interpreter().run('outstring(3, "é"); outinteger(15, 1); newline(15, 1)')
    assert (folder / "three.txt").read_text(encoding="utf-8") == "é"
    assert (folder / "FILE_15").read_text() == "1 \n"


def test_arrays_go_row_by_row_and_come_back(folder):
    text = """integer array a[0:1, 1:2]; array b[1:4]; integer n;
    a[0, 2] := 2; a[1, 1] := 3; outarray(2, a); outsymbol(2, "xyz", 3);
    inarray(2, b); insymbol(2, "yz", n); 100 × b[2] + 10 × b[3] + n"""
    assert Interpreter().run(text) == 232
    assert (folder / "FILE_2").read_text() == "0 2 3 0 z"


def test_inchar_finds_a_nul_after_the_string():
    interpreter = Interpreter(read_line=lambda: "b\0c")
    text = 'integer i, j, k; inchar(0, "ab", i); inchar(0, "ab", j); inchar(0, "ab", k); '
    assert interpreter.run(text + "100 × i + 10 × j + k") == 230


def test_statements_go_on_with_a_file_and_a_whole_program_starts_it_afresh(folder):
    interpreter = Interpreter()
    interpreter.run('openfile(3, "log"); outinteger(3, 1)')
    interpreter.run("outinteger(3, 2)")
    assert (folder / "log").read_text() == "1 2 "
    interpreter.run("begin outinteger(3, 3) end")
    assert (folder / "log").read_text() == "3 "


def test_what_was_written_outlives_a_fault_and_an_interrupt(folder):
    def interrupt(_):
        raise KeyboardInterrupt

    interpreter = Interpreter(write=interrupt)
    with pytest.raises(AlgolError):
        interpreter.run("outinteger(3, 1); outinteger(3, 1 ÷ 0)")
    assert (folder / "FILE_3").read_text() == "1 "
    with pytest.raises(KeyboardInterrupt):
        interpreter.run("outinteger(3, 2); print(0)")
    assert (folder / "FILE_3").read_text() == "1 2 "


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("integer n; ininteger(4, n)", "FILE_4 cannot be opened for reading: no such file"),
        ('openfile(4, "no/such"); outreal(4, 1)', "no/such cannot be opened for writing"),
        ('integer n; outstring(4, ""); ininteger(4, n)', "the file FILE_4 has ended"),
        ('openfile(1, "x")', "Channel 1 cannot be used for a file"),
        ("outinteger(16, 1)", "Channel 16 cannot be used for output"),
        ("again: outinteger(4, 1); goto again", "passes the limit of 100 characters"),
        ("outarray(1, 3)", "is used as an array"),
    ],
)
def test_mistakes(text, message):
    with pytest.raises(AlgolError, match=message):
        Interpreter(limits=Limits(elements=100)).run(text)


def test_no_file_is_reached_in_a_trial_or_when_files_are_off(folder):
    interpreter = Interpreter()
    interpreter.run("integer n; outinteger(3, 1); outinteger(4, 5); ininteger(4, n)")
    for text in ["outinteger(3, 2)", "ininteger(4, n)", 'begin openfile(5, "x") end']:
        with interpreter.trial(), pytest.raises(AlgolError, match="may not reach"):
            interpreter.run(text)
    with pytest.raises(AlgolError, match="may not reach"):
        Interpreter(limits=Limits(files=False)).run("outinteger(3, 2)")
    interpreter.run("outinteger(3, 3)")
    assert (folder / "FILE_3").read_text() == "1 3 "
