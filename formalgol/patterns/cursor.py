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
        survey, above = self._surveyor.survey, self._above
        here = survey(self.part)
        while above:
            rank = lowered(here.least, len(above))
            if rank < above[-1].earlier and rank <= above[-1].later:
                break
            self._go_up()
            here = survey(self.part)
        while here.own != here.least:
            here = self._go_down(here)
        return here

    def _go_up(self) -> None:
        above = self._above.pop()
        self.part = with_operand(above.node, above.operand, self.part)

    def _go_down(self, here: Survey) -> Survey:
        """Into the last operand that has the least rank, whose survey is given back."""
        node, depth = self.part, len(self._above)
        assert isinstance(node, Formula)
        earlier, later, horizon = lowered(here.own, depth), NOWHERE, depth + here.reach
        if depth:
            outer = self._above[-1]
            earlier, later = min(earlier, outer.earlier), outer.later
            horizon = max(horizon, outer.horizon)
        survey, operands = self._surveyor.survey, node.operands
        index = len(operands) - 1
        while lowered((inner := survey(operands[index])).least, 1) != here.least:
            earlier = min(earlier, lowered(inner.least, depth + 1))
            index -= 1
        for operand in operands[:index]:
            later = min(later, lowered(survey(operand).least, depth + 1))
        self._above.append(_Above(node, index, earlier, later, horizon))
        self.part = operands[index]
        return inner
