"""Magics that show a program at work."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from formalisp import views
from formalisp.magics.magic import Request
from formalisp.source.mistakes import Mistake, did_you_mean
from formalisp.views import Bundle
from formalisp.views.printing import text_of

_LONGEST_VALUE = 2000


def calls(request: Request) -> Iterator[Bundle]:
    from formalisp.languages.watching.watcher import CallWatcher

    for text, run in request.language.runs(request.code):
        watcher = CallWatcher(request.language.observer(), text)
        value, stop = watcher.watch(run)
        if watcher.count or not stop:
            tree = watcher.finish(value, stop)
            equation = _equation(text, value, watcher.observer.in_algol)
            yield views.calls(tree, equation, watcher.summary())
        if stop:
            raise stop


def frames(request: Request) -> Iterator[Bundle]:
    name = request.options.get("--at")
    if request.words:
        for text, run in request.language.runs(request.code):
            yield from _frames_of(request, name, text, run)
    elif name:
        raise Mistake(f"%frames --at {name} needs a term to run.", hint="Write it after the name.")
    elif stopped := request.state.stopped:
        yield views.frames(*stopped)
    else:
        request.say(
            "No program has been stopped by a mistake or an interrupt, so there are no frames.\n"
            "To see those of a term as it runs, write it after %frames."
        )


def _frames_of(
    request: Request, name: str | None, text: str, run: Callable[[], object]
) -> Iterator[Bundle]:
    from formalisp.languages.watching.watcher import FrameWatcher

    watcher = FrameWatcher(request.language.observer(), name)
    value, stop = watcher.watch(run)
    in_algol = watcher.observer.in_algol
    moment = f"when {name} is first entered" if name else "at the deepest call"
    if scene := watcher.finish(stop):
        yield views.frames(scene, f"{_equation(text, value, in_algol)}\nThe frames {moment}:")
    if stop:
        raise stop
    if not scene and name:
        hint = (
            did_you_mean(name, request.language.names()) or "Only your own functions have frames."
        )
        raise Mistake(f"{name} was not called while this ran.", hint=hint)
    if not scene:
        yield {"text/plain": f"{_equation(text, value, in_algol)}\n{watcher.NO_CALLS}"}


def _equation(text: str, value: object, in_algol: bool) -> str:
    if value is None:
        return text
    return f"{text} = {text_of(value, _LONGEST_VALUE, in_algol=in_algol)}"
