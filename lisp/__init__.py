"""Lisp, as McCarthy and Talcott teach it."""
