"""Views: pure functions from a value to a bundle of the forms in which it can be shown."""

from collections.abc import Sequence
from typing import Any

from formalgol.formulae.nodes import Datum
from formalgol.formulae.printing import to_text as algol_text
from lisp.external import to_external
from lisp.printer import to_text as lisp_text

Bundle = dict[str, str]
LONGEST_TEXT = 100_000


class ViewError(Exception):
    """The value cannot be shown in the way that was asked for."""


def lisp_value(value: Any, *, diagram: bool) -> Bundle:
    return {"text/plain": lisp_text(value, LONGEST_TEXT)}


def algol_value(value: Any, *, diagram: bool) -> Bundle:
    return {"text/plain": algol_text(value, LONGEST_TEXT)}


def printed_line(values: Sequence[Any]) -> Bundle:
    return {"text/plain": " ".join(algol_text(value, LONGEST_TEXT) for value in values)}


def _plain(value: object) -> Bundle:
    view = algol_value if isinstance(value, Datum | str | bool) else lisp_value
    return view(value, diagram=False)


def boxes(labelled: Sequence[tuple[str, object]]) -> Bundle:
    return {"text/plain": "\n".join(_plain(value)["text/plain"] for _, value in labelled)}


def external(form: Any) -> Bundle:
    return {"text/plain": to_external(form)}


def lisp_steps(explanation: object) -> Bundle:
    return {"text/plain": str(explanation)}


algol_steps = lisp_steps
dots = memory = math = graph = tree = _plain
