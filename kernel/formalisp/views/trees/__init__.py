"""Formulae and S-expressions as trees."""
