"""Curves with axes and a legend."""
