"""Every line magic. Help, completion and the reference in the manual all follow from here."""

from __future__ import annotations

from formalisp import views
from formalisp.magics import checking, exchange, housekeeping, plotting, viewing, watching
from formalisp.magics.magic import Magic, Request
from formalisp.source import notations
from formalisp.source.mistakes import Mistake, did_you_mean


def overview() -> str:
    cell_magics = {
        " or ".join(f"%%{magic}" for magic in notation.magics): f"{notation.title}."
        for notation in (notations.INTERNAL, notations.EXTERNAL, notations.ALGOL)
    }
    line_magics = {magic.usage: magic.summary for magic in MAGICS.values()}
    width = max(map(len, cell_magics | line_magics))
    return "\n".join(
        [
            "At the top of a cell (a cell without one is Lisp):",
            *(f"  {usage:{width}}  {summary}" for usage, summary in cell_magics.items()),
            "",
            "At the start of any line:",
            *(f"  {usage:{width}}  {summary}" for usage, summary in line_magics.items()),
        ]
    )


def describe(name: str) -> str | None:
    """The help for one magic of either kind, with or without its % signs."""
    name = name.lstrip("%").lower()
    if notation := notations.BY_MAGIC.get(name):
        return f"%%{name}: The rest of the cell is {notation.title}."
    return MAGICS[name].help if name in MAGICS else None


def _help(request: Request) -> None:
    name, language = request.argument, request.language
    if not name:
        request.say(overview())
    elif found := language.describe(name) or describe(name):
        request.say(found)
    else:
        known = [*language.names(), *language.vocabulary(), *(f"%{magic}" for magic in MAGICS)]
        raise Mistake(
            f"{name} is no magic, and no name in {request.notation.title}.",
            hint=did_you_mean(name, known),
        )


_TABLE = (
    Magic("boxes", "TERMS", "Draw the values in one box diagram, sharing cells.", viewing.boxes),
    Magic(
        "dots", "TERM", "Write the value in full dot notation.", viewing.each_value_as(views.dots)
    ),
    Magic(
        "memory",
        "TERM",
        "List the address, a-part and d-part of each cell.",
        viewing.each_value_as(views.memory),
    ),
    Magic("math", "TERM", "Typeset the value as mathematics.", viewing.each_value_as(views.math)),
    Magic(
        "graph",
        "TERM",
        "Draw a list of vertices and their neighbours as a network.",
        viewing.each_value_as(views.graph),
    ),
    Magic(
        "tree",
        "TERM",
        "Draw a formula or an S-expression as a tree.",
        viewing.each_value_as(views.tree),
    ),
    Magic(
        "plot",
        "TERMS [for X := A until B]",
        "Draw the curves of formulae or functions.",
        plotting.plot,
    ),
    Magic(
        "internal",
        "TERM",
        "Write a term, a definition or a defined name in internal notation.",
        viewing.internal,
    ),
    Magic(
        "external",
        "TERM",
        "Write a term, a definition or a defined name in external notation.",
        viewing.external,
    ),
    Magic(
        "steps",
        "TERM",
        "Show an evaluation, a rewriting, a match or a derivative step by step.",
        viewing.steps,
        options=("--all",),
    ),
    Magic("calls", "TERM", "Run the term and draw the tree of its calls.", watching.calls),
    Magic(
        "frames",
        "[TERM]",
        "Draw the frames of variables at the deepest call. Alone, at the last mistake.",
        watching.frames,
        options=("--at NAME",),
    ),
    Magic(
        "get",
        "NAME",
        "Fetch a variable from the other language.",
        exchange.get,
        choices=lambda state: [*state.lisp.names(), *state.algol.names()],
    ),
    Magic(
        "scope",
        "[dynamic | lexical]",
        "Choose how Lisp binds variables.",
        housekeeping.scope,
        choices=lambda state: housekeeping.SCOPES,
    ),
    Magic(
        "diagrams",
        "[on | off]",
        "Choose whether a list shows its box diagram by itself.",
        housekeeping.diagrams,
        choices=lambda state: housekeeping.SWITCH,
    ),
    Magic(
        "check",
        "[NAME]",
        "Check your answer to an exercise. Alone, show how far you are.",
        checking.check,
        choices=checking.exercise_names,
    ),
    Magic(
        "test",
        "[NAME]",
        "Run the rest of the cell with the true built-ins, but for those named.",
        checking.test,
        takes_rest=True,
    ),
    Magic(
        "hint",
        "NAME [NUMBER]",
        "Give a hint for an exercise.",
        checking.hint,
        choices=checking.exercise_names,
    ),
    Magic(
        "use",
        "[NAME]",
        "Take up a library or a dialect until %reset, or list them.",
        housekeeping.use,
        choices=lambda state: state.libraries(),
    ),
    Magic("load", "FILE", "Run a file, in the language that its ending names.", housekeeping.load),
    Magic("who", "", "List your own names in both languages.", housekeeping.who),
    Magic("time", "TERM", "Run the code and say how long it took.", housekeeping.timed),
    Magic(
        "reset", "", "Forget all definitions and settings in both languages.", housekeeping.reset
    ),
    Magic("help", "[NAME]", "List the magics, or describe one name.", _help),
)
MAGICS = {magic.name: magic for magic in _TABLE}
