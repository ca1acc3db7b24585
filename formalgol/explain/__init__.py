"""Accounts of a run, of a name and of a mistake."""
