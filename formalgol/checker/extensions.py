"""The modules that check what Formula Algol adds. Importing each files its rules."""

from formalgol.checker import editing, formulae, lists, patterns

__all__ = ["editing", "formulae", "lists", "patterns"]
