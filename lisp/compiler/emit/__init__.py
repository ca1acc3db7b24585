"""Turns a tree into Python syntax. Each module enters the rules for some kinds of node."""

from lisp.compiler.emit import calls, conditionals, loops, variables
from lisp.compiler.emit.emitter import Emitter
from lisp.compiler.emit.procedures import module

__all__ = ["Emitter", "calls", "conditionals", "loops", "module", "variables"]
