"""Jupyter's protocol, one file for each concern. Nothing outside this package knows ZeroMQ."""
