"""A place in a formula that is being rewritten.

A schema starts again after each rewriting. Doing that literally would cost the whole depth of the
formula each time. The cursor stays where it is instead, and climbs only as far as it must: the
nodes above it are rebuilt as it passes them (this is known as a zipper).
"""

from dataclasses import dataclass

from formalgol.patterns.survey import NOWHERE, Survey, Surveyor, lowered
from formalgol.values.formulae import Formula, Path, Value, with_operand


@dataclass(slots=True)
class _Above:
    """A node that the cursor has gone down through, and what is known of all that lies outside."""

    node: Formula
    operand: int
    #: The least ranks of the parts that are searched before and after that operand.
    earlier: int
    later: int
    #: A change at this depth or less may make a production apply at this node or one above.
    horizon: float


class Cursor:
    def __init__(self, formula: Value, surveyor: Surveyor) -> None:
        self.part = formula
        self._surveyor = surveyor
        self._above: list[_Above] = []

    @property
    def path(self) -> Path:
        return tuple(above.operand for above in self._above)

    def whole(self) -> Value:
        formula = self.part
        for above in reversed(self._above):
            formula = with_operand(above.node, above.operand, formula)
        return formula

    def replace(self, new: Value) -> None:
        self.part = new
        depth = len(self._above)
        while self._above and self._above[-1].horizon >= depth:
            self._go_up()

    def go_to_least_rank(self) -> Survey:
        """Go to where the next rewriting is due, or to the top if none is, and survey that."""
        survey = self._surveyor.survey
        while self._above:
            rank = lowered(survey(self.part).least, len(self._above))
            if rank < self._above[-1].earlier and rank <= self._above[-1].later:
                break
            self._go_up()
        while (here := survey(self.part)).own != here.least:
            assert isinstance(self.part, Formula)
            ranks = [lowered(survey(operand).least, 1) for operand in self.part.operands]
            self._go_down(self.part, len(ranks) - 1 - ranks[::-1].index(here.least), ranks)
        return here

    def _go_up(self) -> None:
        above = self._above.pop()
        self.part = with_operand(above.node, above.operand, self.part)

    def _go_down(self, node: Formula, index: int, ranks: list[int]) -> None:
        depth, here = len(self._above), self._surveyor.survey(node)
        earlier = lowered(min([here.own, *ranks[index + 1 :]]), depth)
        later = lowered(min(ranks[:index], default=NOWHERE), depth)
        horizon = depth + here.reach
        if self._above:
            outer = self._above[-1]
            earlier, later = min(earlier, outer.earlier), min(later, outer.later)
            horizon = max(horizon, outer.horizon)
        self._above.append(_Above(node, index, earlier, later, horizon))
        self.part = node.operands[index]
