"""The cells of a notebook, and of the script that is made from one."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from formalisp.source import notations
from formalisp.source.code import Code
from formalisp.source.files import with_plain_line_ends
from formalisp.source.mistakes import Mistake

# The tags that Jupyter's own tools heed.
MAY_FAIL, SKIPPED = "raises-exception", "skip-execution"
DIVIDER = re.compile(rf"^%%(?: ({MAY_FAIL}))? *$\n?", re.MULTILINE)


class Cell(NamedTuple):
    code: Code
    may_fail: bool = False


def is_notebook(name: str) -> bool:
    return name.lower().endswith(notations.NOTEBOOK)


def read(file: Code) -> list[Cell]:
    try:
        return list(code_cells(json.loads(file.text), file.origin))
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise Mistake(
            f"{file.origin} is not a notebook in Jupyter's format 4.",
            hint="If Jupyter can open it, save it there again.",
        ) from None


def code_cells(notebook: Mapping[str, Any], origin: str) -> Iterator[Cell]:
    """From a Python notebook, only the cells that start with a magic of ours."""
    language = notebook.get("metadata", {}).get("kernelspec", {}).get("language", "formalisp")
    code = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
    texts = [with_plain_line_ends("".join(cell["source"])) for cell in code]
    if language != "formalisp" and not any(map(notations.named_in, texts)):
        raise Mistake(f"{origin} is a notebook in {language}, with no cell of Lisp or Algol.")
    for number, (cell, text) in enumerate(zip(code, texts, strict=True), 1):
        tags = cell.get("metadata", {}).get("tags", ())
        if SKIPPED not in tags and (language == "formalisp" or notations.named_in(text)):
            yield Cell(Code(text, f"{origin}, cell {number}"), MAY_FAIL in tags)


def as_script(cells: Iterable[Cell]) -> str:
    return "\n".join(f"%%{f' {MAY_FAIL}' * may_fail}\n{code.text}\n" for code, may_fail in cells)


def is_script(file: Code) -> bool:
    return bool(DIVIDER.match(file.text))


def script_cells(file: Code) -> Iterator[Cell]:
    _, *parts = DIVIDER.split(file.text)
    line = file.first_line
    for tag, text in zip(parts[::2], parts[1::2], strict=True):
        yield Cell(Code(text, file.origin, line + 1), may_fail=bool(tag))
        line += 1 + text.count("\n")
