"""The nodes that make a formula a pattern or a production, which are values like any other."""

from __future__ import annotations

from typing import Self

from formalgol.values.formulae import Formula, Procedure, Referent, Referring, Value, Variable


class TypeWord(Formula):
    """`head` is real, integer, Boolean, form, symbol, sublist, text, atom or any."""

    __slots__ = ()

    def __init__(self, word: str) -> None:
        super().__init__(word)
        self.is_pattern = True


class Pattern(Referring[Referent]):
    """A pattern that refers to a variable or a procedure, whose spelling is `head`."""

    __slots__ = ()

    def __init__(self, head: str, referent: Referent, operands: tuple[Value, ...] = ()) -> None:
        super().__init__(head, referent, operands)
        self.is_pattern = True

    def rebuilt(self, operands: tuple[Value, ...]) -> Self:
        node = super().rebuilt(operands)
        node.is_pattern = True
        return node


class OneOf(Pattern[Variable]):
    """`of(S)`: matches what any pattern in the list S matches."""

    __slots__ = ()


class Satisfying(Pattern[Procedure]):
    """`of(P)`: matches what the Boolean procedure P is true of."""

    __slots__ = ()


class Extractor(Pattern[Variable]):
    """`A:P`: matches what its one operand matches, and assigns that to A."""

    __slots__ = ()


class ClassOperation(Pattern[Variable]):
    """`P |R| Q`, or `|R| P` with one operand: matches any operator in the class R."""

    __slots__ = ()


class LateOperation(Referring[Variable]):
    """`F |<R>| G` right of an arrow: each rewriting builds it with the operator then in R."""

    __slots__ = ()


class Production(Formula):
    """`P → G`, with the operands P and G. `head` is "→", or ".→" if it stops its schema."""

    __slots__ = ()

    @property
    def pattern(self) -> Value:
        return self.operands[0]

    @property
    def replacement(self) -> Value:
        return self.operands[1]

    @property
    def stops(self) -> bool:
        return self.head == ".→"
