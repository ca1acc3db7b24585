"""What `%load_ext formalisp` brings to IPython: the languages as magics, and pictures of values."""

from __future__ import annotations

import functools
import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from IPython.core.error import StdinNotImplementedError
from IPython.core.magic import no_var_expand

from formalgol.values.formulae import Datum
from formalisp import views
from formalisp.hosts.guards.threaded import GuestGuard
from formalisp.hosts.protocol.output import CellOutput, error_content
from formalisp.limits import Limits
from formalisp.magics import cells
from formalisp.source import notations
from formalisp.source.mistakes import Mistake
from formalisp.views import Bundle
from formalisp.workspace import Workspace
from lisp.values.data import Cons

T = TypeVar("T")


@dataclass(repr=False)
class Shown:
    """A cell's result. IPython numbers and shows it as it would the value of a Python cell."""

    bundle: Bundle

    def __repr__(self) -> str:
        return self.bundle["text/plain"]

    def _repr_mimebundle_(self, **_: object) -> Bundle:
        return self.bundle


class Extension:
    def __init__(self, shell: Any) -> None:
        limits = Limits.from_environment()
        self._shell = shell
        self._workspace = Workspace(limits, GuestGuard(limits.memory))
        self._state = self._workspace.state
        self._state.python_variables = self._variables

    def install(self) -> None:
        for name, notation in notations.BY_MAGIC.items():
            magic = no_var_expand(functools.partial(self._magic, name))  # $ and { are ours
            magic.__name__ = name
            magic.__doc__ = (
                f"{notation.title}. %%{name} runs a cell, in which %help lists more magics.\n"
                f"value = %{name} TERM gives Python the value of one line."
            )
            self._shell.register_magic_function(magic, "line_cell", name)
        formatter, state = self._shell.display_formatter.mimebundle_formatter, self._state
        formatter.for_type(Cons, lambda value: views.lisp_value(value, diagram=state.diagrams))
        formatter.for_type(Datum, lambda value: views.algol_value(value, diagram=state.diagrams))

    def _magic(self, name: str, line: str, cell: str | None = None) -> object:
        workspace, notation = self._workspace, notations.BY_MAGIC[name]
        output = CellOutput(self._publish, _ask, self._state.guard, self._state.limits, 0)
        if cell is None and not cells.starts_line_magic(line):
            return self._reporting(workspace.evaluate, line, output, notation=notation)
        text = line if cell is None else f"%%{name} {line}\n{cell}"
        self._reporting(workspace.run, text, output, notation=notation)
        return output.result and Shown(output.result)

    def _reporting(self, run: Callable[..., T], text: str, output: CellOutput, **how: object) -> T:
        """A mistake is raised with our own account of it, in place of Python's traceback."""
        origin = f"cell [{self._cell_number()}]"
        try:
            return run(text, output, origin=origin, **how)
        except Mistake as mistake:
            lines = error_content(mistake, origin)["traceback"]
            # An interrupt must also end a Python loop that catches every Exception.
            is_interrupt = mistake.title == "Interrupted"
            error = KeyboardInterrupt(mistake.message) if is_interrupt else mistake
            vars(error)["_render_traceback_"] = lambda: lines
            raise error from None
        finally:
            output.flush()

    def _cell_number(self) -> int:
        # Some versions of IPython advance their own count before the cell runs, and some after.
        return len(self._shell.history_manager.input_hist_raw) - 1

    def _publish(self, kind: str, content: Mapping[str, Any]) -> None:
        if kind == "stream":
            print(content["text"], end="", file=getattr(sys, content["name"]), flush=True)
        elif kind == "display_data":
            self._shell.display_pub.publish(content["data"])

    def _variables(self) -> dict[str, object]:
        """Those that the user has set, and not IPython's own, such as In and Out."""
        hidden, variables = self._shell.user_ns_hidden, self._shell.user_ns.items()
        return {name: value for name, value in variables if hidden.get(name, hidden) is not value}


def _ask() -> str | None:
    try:
        return input()
    except (EOFError, StdinNotImplementedError):
        return None
