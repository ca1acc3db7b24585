"""Data: types, and the formulae, patterns and lists that hold one another."""
