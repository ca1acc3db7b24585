"""Completion, inspection and is-complete. In the samples, ‸ is the cursor."""

import pytest

from formalisp import editing


@pytest.fixture
def state(notebook):
    notebook.run("(DEFUN MY-HEAD (U) (CAR U)) (DEFUN MYTAIL (U) (CDR U))")
    notebook.run("%%algol\ninteger myCount")
    return notebook.workspace.state


def at_cursor(ask, state, sample):
    return ask(state, sample.replace("‸", ""), sample.index("‸"))


@pytest.mark.parametrize(
    ("sample", "typed", "matches"),
    [
        ("(MY‸ X)", "MY", ["MY-HEAD", "MYTAIL"]),
        ("(mapca‸", "mapca", ["mapcan", "mapcar"]),
        ("'(𝐚 𝐝) (MYT‸", "MYT", ["MYTAIL"]),
        ("%%mexpr\nf x ← 1+my‸", "my", ["mytail"]),
        ("%%algol\n2×my‸", "my", ["myCount"]),
        ("%%algol\nproced‸", "proced", ["procedure"]),
        ("%%algol\noutin‸", "outin", ["outinteger"]),
        ("%%al‸", "%%al", ["%%algol"]),
        ("1\n%bo‸", "%bo", ["%boxes"]),
        ("%scope l‸", "l", ["lexical"]),
        ("%steps --‸", "--", ["--all"]),
        ("%get myC‸", "myC", ["myCount"]),
        ("%boxes (MYT‸", "MYT", ["MYTAIL"]),
        ("%%algol\nx\\times‸", "\\times", ["×"]),
        ("\\upa‸", "\\upa", ["↑"]),
        ("\\leftarrow‸", "\\leftarrow", ["←"]),
        ("\\lambda‸", "\\lambda", ["λ"]),
        ("\\la‸", "\\la", ["\\lambda", "\\land"]),
        ("%%nonesuch\n(MYT‸", "MYT", ["MYTAIL"]),
    ],
)
def test_completion(state, sample, typed, matches):
    assert at_cursor(editing.complete, state, sample) == (typed, matches)


def test_load_completes_programs_and_folders(state, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "sorts").mkdir()
    for name in ("sort it.a60", "sort.png"):
        (tmp_path / name).touch()
    assert at_cursor(editing.complete, state, "%load so‸").matches == ["sort it.a60", "sorts/"]


@pytest.mark.parametrize(
    ("sample", "part"),
    [
        ("(MY‸TAIL X)", "(CDR U)"),
        ("(mytail‸ x)", "(CDR U)"),
        ("(MYTAIL (LIST 1) ‸", "(CDR U)"),
        ("(REVERSE‸", "(REVERSE"),
        ("%%mexpr\nmytail[x, ‸", "(CDR U)"),
        ("%%mexpr\nadd‸ u", "CADDR"),
        ("%%algol\nmyCount‸", "integer"),
        ("%%algol\nsqrt(2 + ‸", "sqrt"),
        ("%box‸es X", "%boxes TERMS"),
        ("%%mexpr‸", "external notation"),
    ],
)
def test_inspection(state, sample, part):
    assert part in at_cursor(editing.inspect, state, sample)


@pytest.mark.parametrize("sample", ["‸", "UNKNOWN‸", "%nonesuch‸", "%%algol\nMYTAIL‸"])
def test_nothing_to_inspect(state, sample):
    assert at_cursor(editing.inspect, state, sample) is None


@pytest.mark.parametrize(
    ("cell", "verdict"),
    [
        ("", False),
        ("(CAR X)", False),
        ("(CAR X", True),
        ("(CAR X))", None),
        ("%%algol", True),
        ("%%algol\nbegin integer i;", True),
        ("%%algol\nbegin integer i; i := 1 end", False),
        ("%%algol\n1 + + )", None),
        ("%%mexpr\nf x ← if n x then", True),
        ("%%mexpr\nf x ← a x", False),
        ("%boxes '(A", True),
        ("%load (odd.lisp", False),
        ("%nonesuch", None),
    ],
)
def test_is_unfinished(state, cell, verdict):
    assert editing.is_unfinished(state, cell) is verdict
