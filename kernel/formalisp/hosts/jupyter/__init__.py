"""Jupyter on a computer of one's own, or on a hub. Nothing outside this package knows ZeroMQ."""
