"""Formulae: how they are built, printed, evaluated and differentiated (section 3.1)."""
