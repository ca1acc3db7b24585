"""Lets Python recurse as deeply as an Algol program needs."""

import gc
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")

#: Frames for the run time's own calls at the bottom of a recursion, and for other threads.
_SPARE_FRAMES = 100
_ALLOCATIONS_BETWEEN_COLLECTIONS = 100_000
_COLLECTIONS_BETWEEN_SECOND_LOOKS = 150  # at what has outlived one


@contextmanager
def recursion_room(frames: int) -> Iterator[None]:
    """Let Python go this many frames deeper than it is now."""
    before = sys.getrecursionlimit()
    depth = sum(1 for _ in traceback.walk_stack(sys._getframe()))
    try:
        sys.setrecursionlimit(depth + frames + _SPARE_FRAMES)
        yield
    finally:
        sys.setrecursionlimit(before)


@contextmanager
def rare_collections() -> Iterator[None]:
    """Keep Python from searching a growing tree or stack for garbage again and again."""
    before = gc.get_threshold()
    try:
        gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS, _COLLECTIONS_BETWEEN_SECOND_LOOKS)
        yield
    finally:
        gc.set_threshold(*before)


def on_roomy_stack(work: Callable[[], T]) -> T:
    """Do the work with Python's stack in one large block.

    It normally comes in small ones, and a recursion that hovers at the end of one keeps getting and
    freeing the next. This function asks for a vast frame, and leaves the rest of that block spare.
    """
    return work()


on_roomy_stack.__code__ = on_roomy_stack.__code__.replace(co_stacksize=1 << 19)
