"""The syntax of the dialects: a reader that takes a character at a time and consults a table."""
