"""PROG with its GO and RETURN, CATCH, and the loops that stand for the mapping functions."""

from lisp.compiler import support
from lisp.compiler.emit.emitter import DISCARD, RETURN, STATEMENTS, Emitter, Home, RunningProg
from lisp.compiler.emit.writer import Block
from lisp.compiler.tree import FALSE, JUMP, Call, Catch, Constant, Go, MapLoop, Prog, Return
from lisp.compiler.visibility import EVERYTHING

_CATCH_JUMPS = """
try: body
except Jump as jump:
    if jump.args[0] is None: leaving; break
    counter = jump.target(tags)
"""
_CATCH_THROWS = """
catcher = Cons(); catcher.car = tag; catcher.cdr = catchers.value
try:
    catchers.value = catcher
    body
except Throw as throw:
    if throw.args[0] is not catcher: raise
    caught
finally: catchers.value = catcher.cdr
"""
_COLLECT = """
cell = Cons(); cell.car = value
if first is NIL: first = last = cell
else: last.cdr = last = cell
"""


@STATEMENTS.of(Prog)
def _prog(emitter: Emitter, node: Prog, destination: str) -> None:
    out = emitter.out
    emitter.in_doubt |= node.scope.sees == EVERYTHING
    catches = emitter.is_seen(JUMP, node.scope)
    if not catches and node.first_jump is None:
        _segments(emitter, node, range(len(node.segments)))
        emitter.deliver(FALSE, destination)
        return
    start = 0 if catches or node.first_jump == 0 else 1
    _segments(emitter, node, range(start))
    counter = out.slot()
    out.emit("counter = start", counter=counter, start=start)
    with out.loop() as loop:
        emitter.progs[node] = running = RunningProg(out, destination, loop, counter, catches)
        with out.nested(tries=catches) as body:
            _segments(emitter, node, range(start, len(node.segments)), counter)
            _return(emitter, Return(node, FALSE), DISCARD)
        if running.catches:
            _catch_jumps(emitter, node, body)
        else:
            out.block += body


def _segments(emitter: Emitter, node: Prog, numbers: range, counter: str | None = None) -> None:
    """Segments that fall one into the next, entered by a binary search on the counter."""
    if counter and len(numbers) > 1:
        half = len(numbers) // 2
        with emitter.out.nested() as first:
            _segments(emitter, node, numbers[:half], counter)
        emitter.out.emit("if counter < n: first", counter=counter, n=numbers[half], first=first)
        _segments(emitter, node, numbers[half:], counter)
        return
    for number in numbers:
        if counter and number in node.loops and len(node.segments) > 2:
            _repeating_segment(emitter, node, number)
        else:
            _segment(emitter, node, number)


def _segment(emitter: Emitter, node: Prog, number: int) -> None:
    for statement in node.segments[number]:
        emitter.deliver(statement, DISCARD)


def _repeating_segment(emitter: Emitter, node: Prog, number: int) -> None:
    """A segment that goes back to its own tag does so without the search."""
    with emitter.out.loop() as loop:
        emitter.progs[node].inner_loops[number] = loop
        _segment(emitter, node, number)
        emitter.out.leave(loop, "break")
    del emitter.progs[node].inner_loops[number]


def _catch_jumps(emitter: Emitter, node: Prog, body: Block) -> None:
    out, running = emitter.out, emitter.progs[node]
    with out.nested() as leaving:
        emitter.put(out.expression("jump.args[1]"), running.destination)
    tags = emitter.constant(node.tags)
    out.emit(_CATCH_JUMPS, body=body, leaving=leaving, counter=running.counter, tags=tags)


@STATEMENTS.of(Go)
def _go(emitter: Emitter, node: Go, destination: str) -> None:
    out, running = emitter.out, emitter.progs[node.prog]
    if running.writer is not out:
        running.catches = True
        emitter.deliver(Call(support.jump, [Constant(node.tag)]), destination)
        return
    if inner_loop := running.inner_loops.get(node.prog.tags[node.tag]):
        out.leave(inner_loop, "continue")
        return
    if len(node.prog.segments) > 2 or running.catches or node.prog.first_jump == 0:
        out.emit("counter = n", counter=running.counter, n=node.prog.tags[node.tag])
    out.leave(running.loop, "continue")


@STATEMENTS.of(Return)
def _return(emitter: Emitter, node: Return, destination: str) -> None:
    running = emitter.progs[node.prog]
    if running.writer is not emitter.out:
        running.catches = True
        emitter.deliver(Call(support.jump, [Constant(None), node.value]), destination)
        return
    emitter.deliver(node.value, running.destination)
    if running.destination != RETURN:
        emitter.out.leave(running.loop, "break")


@STATEMENTS.of(Catch)
def _catch(emitter: Emitter, node: Catch, destination: str) -> None:
    out = emitter.out
    tag, catcher = emitter.value(node.tag), out.slot()
    with out.nested(tries=2) as body:
        emitter.deliver(node.body, destination)
    with out.nested() as caught:
        emitter.put(out.expression("throw.args[1]"), destination)
    out.emit(_CATCH_THROWS, tag=tag, catcher=catcher, body=body, caught=caught)


@STATEMENTS.of(MapLoop)
def _map_loop(emitter: Emitter, node: MapLoop, destination: str) -> None:
    out = emitter.out
    lists = emitter.operands(node.lists)
    cursors = [out.slot() for _ in node.cursors]
    emitter.homes.update(zip(node.cursors, map(Home, cursors), strict=True))
    for cursor, value in zip(cursors, lists, strict=True):
        emitter.put(value, cursor)
    ends = {"first": out.slot(), "last": out.slot()}
    out.emit("first = NIL", **ends)
    emitter.in_doubt |= node.scope.sees == EVERYTHING
    with out.loop():
        for cursor in cursors:
            out.emit("if cursor is NIL: break", cursor=cursor)
        if node.collects:
            out.emit(_COLLECT, value=emitter.value(node.body), cell=out.slot(), **ends)
        else:
            emitter.deliver(node.body, DISCARD)
        for cursor in cursors:
            out.emit("cursor = cursor.cdr", cursor=cursor)
    if node.collects:
        out.emit("if first is not NIL: last.cdr = NIL", **ends)
    emitter.put(out.name(ends["first"]), destination)
