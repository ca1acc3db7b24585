"""Data: conses, symbols and arrays, and what an interpreter knows about each symbol."""
