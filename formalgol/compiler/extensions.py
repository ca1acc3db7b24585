"""The modules that compile what Formula Algol adds. Importing each files its rules."""

from formalgol.compiler import editing, formulae, lists, patterns

__all__ = ["editing", "formulae", "lists", "patterns"]
