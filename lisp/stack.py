"""Lets Python recurse as deeply as a Lisp program needs.

A call from one Python function to another uses no C stack, so raising Python's limit is enough,
as long as no C function lies in the chain of calls.
"""

import gc
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any, TypeAlias, TypeVar

_OWN_FRAMES = 200  # for the compiler and the built-ins, at the tip of the user's calls
_ALLOCATIONS_PER_COLLECTION = 500_000
_COLLECTIONS_PER_SECOND_LOOK = 30  # at what has outlived one
MOST_PLAIN_ARGUMENTS = 30  # Python makes a call with more than these by way of C
_MOST_C_FRAMES = 1000
_HIGHEST_LIMIT = 2**31 - 1

_Result = TypeVar("_Result")
_Spreader: TypeAlias = Callable[[Callable[..., Any], Sequence[object]], Any]
_c_frames = 0


@contextmanager
def deep_recursion(depth: int) -> Iterator[None]:
    """Allow `depth` more calls, and spare the garbage collector from looking at every new cell."""
    limit, thresholds = sys.getrecursionlimit(), gc.get_threshold()
    present_depth, frame = 0, sys._getframe().f_back
    while frame:
        present_depth, frame = present_depth + 1, frame.f_back
    try:
        sys.setrecursionlimit(min(present_depth + depth + _OWN_FRAMES, _HIGHEST_LIMIT))
        gc.set_threshold(_ALLOCATIONS_PER_COLLECTION, _COLLECTIONS_PER_SECOND_LOOK)
        yield
    finally:
        try:
            sys.setrecursionlimit(limit)
        finally:
            gc.set_threshold(*thresholds)


@contextmanager
def more_room(depth: int) -> Iterator[None]:
    """Allow `depth` more calls than are allowed now, however many are in progress."""
    limit = sys.getrecursionlimit()
    try:
        sys.setrecursionlimit(min(limit + depth, _HIGHEST_LIMIT))
        yield
    finally:
        sys.setrecursionlimit(limit)


def on_roomy_stack(function: Callable[[], _Result]) -> _Result:
    """Call a function with plenty of Python's stack at hand.

    Python gets its stack from the system in small blocks and gives each back at once, so a
    recursion that keeps crossing the end of one is several times slower. The frame of this function
    claims to be huge, and the calls within it use what is left of the block that it is given.
    """
    return function()


on_roomy_stack.__code__ = on_roomy_stack.__code__.replace(co_stacksize=2**19)


def spread(function: Callable[..., _Result], arguments: Sequence[object]) -> _Result:
    """`function(*arguments)`, which in Python 3.11 would put a C frame into the chain."""
    global _c_frames
    if len(arguments) <= MOST_PLAIN_ARGUMENTS:
        result: _Result = _spreader(len(arguments))(function, arguments)
        return result
    if _c_frames >= _MOST_C_FRAMES:
        raise RecursionError
    try:
        _c_frames += 1
        return function(*arguments)
    finally:
        _c_frames -= 1


@cache
def _spreader(count: int) -> _Spreader:
    spelt_out = ", ".join(f"arguments[{index}]" for index in range(count))
    spreader: _Spreader = eval(f"lambda function, arguments: function({spelt_out})", {})
    return spreader
