"""On random programs, a watched run prints and gives just what an unwatched one does."""

import os
import random

import pytest

import formalgol
import lisp
from formalisp import views
from formalisp.languages import Algol, Lisp
from formalisp.languages.watching.watcher import CallWatcher, FrameWatcher
from formalisp.source.code import Code
from formalisp.source.mistakes import Mistake
from formalisp.views.printing import text_of
from support.algol_oracle import Oracle, TooLong
from support.algol_programs import ProgramMaker
from support.alist_evaluator import Evaluator, Failure, Leave, Unspecified
from support.lisp_programs import Concealing, Generator

PROGRAMS = int(os.environ.get("FUZZ_PROGRAMS", "5"))


def unwatched(language, text, run):
    try:
        return run(), None
    except Mistake as mistake:
        return None, mistake


def with_calls(language, text, run):
    watcher = CallWatcher(language.observer(), text)
    value, stop = watcher.watch(run)
    assert watcher.has_seen_all and watcher.depth == 0
    views.calls(watcher.finish(value, stop), text, watcher.summary())
    return value, stop


def with_frames(language, text, run):
    watcher = FrameWatcher(language.observer(), None)
    outcome = watcher.watch(run)
    if watcher.scene:
        views.frames(watcher.scene, text)
    return outcome


def now_and_then(language, text, run):
    """Code that was compiled before a watched term must hear of what that term changes."""
    return (with_calls if len(text) % 2 else unwatched)(language, text, run)


def outcomes(language, printed, text, way):
    language.interpreter.read_frames = lambda calls: language.observer().at_fault(calls)
    found = []
    for term, run in language.runs(Code(text, "")):
        value, stop = way(language, term, run)
        if stop and stop.frames:
            views.frames(stop.frames, term)
        found.append((bool(stop), value is not None and text_of(value), "".join(printed)))
    return found


def terms_that_end(forms, scope):
    evaluator = Evaluator(lexical=scope == "lexical")
    for index, term in enumerate(lisp.Interpreter().read("\n".join(forms))):
        try:
            evaluator.eval(term.form, ())
        except (Failure, Leave):
            continue
        except Unspecified:
            return forms[:index]
    return forms


@pytest.mark.parametrize(
    ("generator", "scope"),
    [(Generator, "dynamic"), (Generator, "lexical"), (Concealing, "dynamic")],
)
def test_lisp(generator, scope):
    for seed in range(PROGRAMS):
        text, found = "\n".join(terms_that_end(generator(seed).program(), scope)), []
        for way in (unwatched, with_calls, with_frames, now_and_then):
            printed = []
            interpreter = lisp.Interpreter(write=printed.append)
            interpreter.scope = scope
            found.append(outcomes(Lisp(interpreter, "internal"), printed, text, way))
        assert found[0] == found[1] == found[2] == found[3], seed


def test_algol():
    compared = 0
    for seed in range(2 * PROGRAMS):
        text, found = ProgramMaker(random.Random(seed)).program(), []
        try:
            Oracle(steps=5000).run(text)
        except (TooLong, RecursionError):
            continue
        for way in (unwatched, with_calls, with_frames):
            printed = []
            interpreter = formalgol.Interpreter(write=printed.append, warn=lambda *_: None)
            found.append(outcomes(Algol(interpreter), printed, text, way))
        assert found[0] == found[1] == found[2], seed
        compared += 1
    assert compared > PROGRAMS // 2
