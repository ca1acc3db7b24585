"""An obarray says which symbol the reader gives for each name."""

from lisp.values.data import NIL, Array, Symbol, Value, cons, enter, intern, interned

_BUCKETS, _CHARACTERS = 511, 129  # as in MACLISP, whose programs count on them


class Obarray(Array):
    """The usual one, made of None, shares its symbols with the rest of the system."""

    def __init__(self, symbols: dict[str, Symbol] | None) -> None:
        super().__init__(NIL, intern("OBARRAY"), (_BUCKETS + _CHARACTERS,), [])
        self.is_usual = symbols is None
        self.own = symbols or {}
        self.removed: set[str] = set()

    def intern(self, name: str) -> Symbol:
        return self.own.get(name) or self.enter(Symbol(name))

    def enter(self, symbol: Symbol) -> Symbol:
        name = symbol.name
        is_shared = (self.is_usual and name not in self.removed) or len(name) == 1
        return self.own.get(name) or self.own.setdefault(
            name, enter(symbol) if is_shared else symbol
        )

    def remove(self, symbol: Symbol) -> bool:
        name = symbol.name
        usual = intern(name) if self.is_usual and name not in self.removed else None
        if self.own.get(name, usual) is not symbol or symbol is NIL:
            return False
        self.own.pop(name, None)
        self.removed.add(name)
        return True

    def symbols(self) -> dict[str, Symbol]:
        shared = interned() if self.is_usual else {}
        return {name: each for name, each in shared.items() if name not in self.removed} | self.own

    @property
    def items(self) -> list[Value]:
        """Lists of symbols, as a program that looks into it expects to find."""
        buckets: list[Value] = [NIL] * self.dimensions[0]
        for name, symbol in self.symbols().items():
            index = sum(map(ord, name)) % _BUCKETS
            buckets[index] = cons(symbol, buckets[index])
        return buckets

    @items.setter
    def items(self, _items: list[Value]) -> None:
        pass
