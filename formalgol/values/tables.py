"""A whole array, as the value of a cell. No program can hold one."""

from collections.abc import Callable, Sequence

from formalgol.values.formulae import Datum, Value


class Table(Datum):
    """An array, or the row of it that the subscripts in `chosen` pick. It copies nothing."""

    __slots__ = ("bounds", "chosen", "element", "holds_formulae", "name")

    def __init__(
        self,
        name: str,
        bounds: Sequence[tuple[int, int]],
        element: Callable[[Sequence[int]], Value],
        holds_formulae: bool,
        chosen: tuple[int, ...] = (),
    ) -> None:
        self.name, self.bounds, self.element = name, bounds, element
        self.holds_formulae, self.chosen = holds_formulae, chosen
        self.is_pattern = False

    @property
    def subscripts(self) -> range:
        """Those of its first dimension that is still open."""
        lower, upper = self.bounds[len(self.chosen)] if self.bounds else (1, 0)
        return range(lower, upper + 1)

    def at(self, subscript: int) -> Value:
        """An element, or a row if more subscripts are needed."""
        chosen = (*self.chosen, subscript)
        if len(chosen) == len(self.bounds):
            return self.element(chosen)
        return Table(self.name, self.bounds, self.element, self.holds_formulae, chosen)
