"""Graphs, given as lists of neighbours."""
