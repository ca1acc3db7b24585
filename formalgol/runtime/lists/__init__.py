"""Symbols, lists and description lists, and what selects from and edits them (sections 3.2, 5)."""
