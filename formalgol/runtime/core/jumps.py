"""The jumps that leave a Python function, and so must be exceptions."""

from typing import NamedTuple


class Label(NamedTuple):
    """A label as a value. `activation` tells apart the copies that recursion makes of its block."""

    activation: object
    number: int
    name: str


class Jump(Exception):
    """A go to statement on its way to the activation that holds its label."""

    def __init__(self, label: Label) -> None:
        self.label = label


class Stop(Exception):
    """The procedure `stop`: a jump to the end of the program."""


def jump(label: Label | None) -> None:
    """Go to a label. A switch designator out of range has none, and does nothing (4.3.5)."""
    if label is not None:
        raise Jump(label)
