"""The bookkeeping of writing one Python function: its blocks, variables, loops and exits."""

from __future__ import annotations

import ast
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import count
from typing import Literal, TypeAlias

from lisp.compiler.emit import templates
from lisp.compiler.emit.templates import Hole, Reused
from lisp.values.data import Arity

Block: TypeAlias = list[ast.stmt]
Exit: TypeAlias = Literal["break", "continue"]
Keepers: TypeAlias = dict[str, str]  # for each cell: see `Binding.keeper`

# Python refuses more than 20 nested loops and `try`s, and recurses in C over a tree's depth.
# A loop counts twice, as it may turn out to need a `try` of its own.
_MOST_BLOCKS = 12
_MOST_NESTING = 100

# A variable is named by a letter and a number. A slot whose letter is _SETTABLE may be assigned to
# while its value is still wanted; no other variable ever is.
_FIXED, _SETTABLE = "v", "s"

# An interrupt may cut the first call short.
_RELEASING = """
try: body
finally:
    if not valid:
        try: release(level)
        finally: release(level)
"""

# Only if the body fails are the values noted, for a picture of the frames at the mistake.
_RESTORING = """
try: body
except: note; raise
finally: restore
"""

_serial_numbers = count()


def unique(stem: str) -> str:
    return f"{stem}_{next(_serial_numbers)}"


@dataclass(eq=False)
class Loop:
    """A `while True`. Leaving it for an outer loop sets a flag, which is tested after it."""

    onward: dict[tuple[Loop, Exit], str] = field(default_factory=dict)
    is_repeated: bool = False


class Writer:
    """Writes one function, or a *piece*: a part of one, set beside it and sharing its variables."""

    def __init__(self, line: int, whole: Writer | None = None) -> None:
        self.line = line
        self.first_line = line
        self.block: Block = []
        self.free_slot: int = whole.free_slot if whole else 0
        self.highest_slot = self.free_slot
        self.pieces: Block = whole.pieces if whole else []
        self.shared: set[str] = whole.shared if whole else set()
        self.nesting = 0
        self.tries = 0
        self.restart = Loop()  # around the whole body, for a function that calls itself last
        self.loops = [self.restart]
        # Cells that are restored only when the function ends, and where their old values are kept.
        self.saved_on_entry: dict[str, str] = {}
        self.saved_later: dict[str, str] = {}
        self.conceals_to_the_end = False

    def emit(self, template: str, **holes: Hole) -> None:
        self.block += templates.statements(template, self.line, holes)

    def expression(self, template: str, **holes: Hole) -> ast.expr:
        return templates.expression(template, self.line, holes)

    def name(self, identifier: str) -> ast.expr:
        return templates.name(identifier, self.line)

    # Variables

    def slot(self, *, settable: bool = False) -> str:
        """A local variable. Slots are used again, like a stack, to keep frames small."""
        self.free_slot += 1
        self.highest_slot = max(self.highest_slot, self.free_slot)
        return f"{_SETTABLE if settable else _FIXED}{self.free_slot}"

    def keep(self, value: ast.expr, slot: str | None = None) -> str:
        """Evaluate an expression now, and give a name that will go on holding its value."""
        if fixed := _fixed_name(value):
            return fixed
        slot = slot or self.slot()
        self.emit("slot = value", slot=slot, value=value)
        return slot

    def reusable(self, value: ast.expr) -> Hole:
        """An expression that a template can mention more than once."""
        if isinstance(value, ast.Name | ast.Constant):
            return value
        slot = self.slot()
        return Reused(self.expression("(slot := value)", slot=slot, value=value), slot)

    def assign_all(self, variables: list[str], values: list[ast.expr]) -> None:
        """Evaluate all the values, and only then assign them."""
        changes = [
            (ast.Name(variable, ast.Store(), lineno=self.line, col_offset=0), value)
            for variable, value in zip(variables, values, strict=True)
            if _fixed_name(value) != variable
        ]
        if changes:
            targets, sources = map(list, zip(*changes, strict=True))
            self.emit("(targets,) = (sources,)", targets=targets, sources=sources)

    # Blocks

    @property
    def is_crowded(self) -> bool:
        return self.nesting > _MOST_NESTING or 2 * len(self.loops) + self.tries > _MOST_BLOCKS

    @contextmanager
    def nested(self, *, tries: int = 0) -> Iterator[Block]:
        """Collect statements in a block of their own."""
        outer, self.block = self.block, []
        self.nesting += 1
        self.tries += tries
        yield self.block
        self.tries -= tries
        self.nesting -= 1
        self.block = outer

    @contextmanager
    def loop(self) -> Iterator[Loop]:
        self.loops.append(loop := Loop())
        with self.nested() as body:
            yield loop
        self.loops.pop()
        for flag in loop.onward.values():
            self.emit("flag = False", flag=flag)
        self._emit_loop(body)
        for (target, how), flag in loop.onward.items():
            with self.nested() as leaving:
                self.leave(target, how)
            self.emit("if flag: leaving", flag=flag, leaving=leaving)

    def _emit_loop(self, body: Block) -> None:
        if self.tries or self.saved_on_entry or self.saved_later or self.conceals_to_the_end:
            # Python 3.11 lets an interrupt slip past a `try` that begins with its loop.
            self.emit("_ = None")
        self.emit("while True: body", body=body)

    def leave(self, target: Loop, how: Exit) -> None:
        """Break or continue any enclosing loop, not just the innermost."""
        target.is_repeated |= how == "continue"
        if target is self.loops[-1]:
            self.emit(how)
        else:
            flag = self.loops[-1].onward.setdefault((target, how), unique("leave"))
            self.emit("flag = True; break", flag=flag)

    @contextmanager
    def binding(self, values: Sequence[tuple[str, str]], *, is_last: bool) -> Iterator[Keepers]:
        """Put values in cells for the duration of a body, which may be the last thing done."""
        if self._lasts_to_the_end(is_last):
            self._bind_to_the_end(values)
            yield _keepers(self.saved_on_entry | self.saved_later)
            return
        saved = {cell: self.slot() for cell, _ in values}
        with self.nested(tries=2) as body:
            for cell, value in values:
                self.emit("cell.value = value", cell=cell, value=value)
            yield _keepers(saved)
        self._emit_restoring(body, saved, {})

    @contextmanager
    def recorded_binding(
        self, values: Sequence[tuple[str, str]], bindings: str
    ) -> Iterator[Keepers]:
        """Like `binding`, but the hidden values are kept in a record: see `Bindings`."""
        record, cells = self.slot(), dict(values)
        parts = [self.expression(part, c=cell) for cell in cells for part in ("c", "c.value")]
        self.emit("r = [bindings.latest, parts]", r=record, bindings=bindings, parts=parts)
        with self.nested(tries=1) as body:
            self.emit("bindings.latest = record", bindings=bindings, record=record)
            for cell, value in cells.items():
                self.emit("cell.value = value", cell=cell, value=value)
            yield dict.fromkeys(cells, record)
        with self.nested() as restore:
            self.emit("bindings.latest = record[0]", bindings=bindings, record=record)
            for place, cell in enumerate(cells, 1):
                self.emit("c.value, r[i] = r[i], c.value", c=cell, r=record, i=2 * place)
        self.emit("try: body\nfinally: restore", body=body, restore=restore)

    @contextmanager
    def concealed_binding(self, level: int, *, is_last: bool) -> Iterator[None]:
        """Undo after a body whatever `exposure` has done for it."""
        if self._lasts_to_the_end(is_last):
            self.conceals_to_the_end = True
            yield
            return
        with self.nested(tries=1) as body:
            yield
        self.emit(_RELEASING, body=body, level=level)

    def _lasts_to_the_end(self, is_last: bool) -> bool:
        return is_last and not self.tries and len(self.loops) == 1

    def _bind_to_the_end(self, values: Sequence[tuple[str, str]]) -> None:
        """With no `try` of its own around the body, the function is free to loop meanwhile."""
        is_first = not self.nesting and not self.block
        for cell, value in values:
            if is_first:
                self.saved_on_entry.setdefault(cell, unique("old"))
            elif cell not in self.saved_on_entry:
                old = self.saved_later.setdefault(cell, unique("old"))
                self.emit("if old is False: old = cell.value", cell=cell, old=old)
            self.emit("cell.value = value", cell=cell, value=value)

    def _emit_restoring(self, body: Block, saved: dict[str, str], later: dict[str, str]) -> None:
        # Python does not take an interrupt between plain assignments, so none can be skipped.
        with self.nested() as restore:
            for cell, old in saved.items():
                self.emit("cell.value = old", cell=cell, old=old)
            for cell, old in later.items():
                self.emit("if old is not False: cell.value = old", cell=cell, old=old)
        for cell, old in saved.items():
            self.emit("old = cell.value", cell=cell, old=old)
        for old in later.values():
            self.emit("old = False", old=old)
        with self.nested() as note:
            for cell, keeper in _keepers(saved | later).items():
                self.emit("keeper = cell.value", cell=cell, keeper=keeper)
        self.emit(_RESTORING, body=body, note=note, restore=restore)

    # Finishing

    def finish_piece(self) -> str:
        body = self._whole_body()
        slots = sorted(_slots_assigned(body))
        self.shared.update(slots)
        if slots:
            body.insert(0, ast.Nonlocal(slots, lineno=self.first_line, col_offset=0))
        self.pieces.append(define(name := unique("piece"), [], body, self.first_line))
        return name

    def finish(self, name: str, parameters: list[str], arity: Arity) -> ast.stmt:
        body = self._whole_body()
        for slot in sorted(self.shared.difference(parameters)):
            self.emit("slot = None", slot=slot)
        return define(name, parameters, self.block + self.pieces + body, self.first_line, arity)

    def _whole_body(self) -> Block:
        self.line = self.first_line
        if self.restart.is_repeated:
            body, self.block = self.block, []
            self._emit_loop(body)
        if self.conceals_to_the_end:
            body, self.block = self.block, []
            self.emit(_RELEASING, body=body, level=0)
        if self.saved_on_entry or self.saved_later:
            body, self.block = self.block, []
            self._emit_restoring(body, self.saved_on_entry, self.saved_later)
        body, self.block = self.block, []
        return body


def define(
    name: str, parameters: list[str], body: Block, line: int, arity: Arity | None = None
) -> ast.stmt:
    """A `def`. A parameter beyond those that the arity requires defaults to None."""
    (function,) = templates.statements("def function(): body", line, {"body": body})
    assert isinstance(function, ast.FunctionDef)
    function.name = name
    signature = function.args
    signature.args = [ast.arg(parameter, lineno=line, col_offset=0) for parameter in parameters]
    if arity and arity.most is None:
        signature.vararg = signature.args.pop()
    if arity:
        signature.defaults = [templates.literal(None, line)] * (len(signature.args) - arity.least)
    return function


def ends_in_jump(block: Block) -> bool:
    return bool(block) and isinstance(block[-1], ast.Return | ast.Break | ast.Continue)


def _keepers(saved: dict[str, str]) -> Keepers:
    return {cell: f"after_{old}" for cell, old in saved.items()}


def _fixed_name(value: ast.expr) -> str | None:
    return value.id if isinstance(value, ast.Name) and value.id[0] != _SETTABLE else None


def _slots_assigned(body: Block) -> set[str]:
    names = (node for part in body for node in ast.walk(part) if isinstance(node, ast.Name))
    return {name.id for name in names if isinstance(name.ctx, ast.Store) and name.id[1:].isdigit()}
