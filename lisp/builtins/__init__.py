"""The built-in functions and special forms. Importing a module enters its own in the catalog."""

from lisp.builtins import (
    arithmetic,
    arrays,
    backquote,
    basics,
    bits,
    comparisons,
    conditionals,
    debugging,
    definitions,
    exits,
    floating,
    functionals,
    lists,
    loops,
    mapping,
    names,
    places,
    properties,
    searching,
    structures,
    surgery,
    terminal,
    variables,
)
from lisp.catalog import BUILTINS

# In the order of the manual.
TOPICS = (
    basics,
    conditionals,
    definitions,
    variables,
    lists,
    searching,
    surgery,
    places,
    arithmetic,
    comparisons,
    floating,
    bits,
    functionals,
    mapping,
    loops,
    exits,
    properties,
    names,
    terminal,
    arrays,
    structures,
    backquote,
    debugging,
)


def vocabulary() -> list[str]:
    return sorted(["NIL", "T", *(name.name for name in BUILTINS)])
