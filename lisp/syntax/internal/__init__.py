"""Internal notation: S-expressions, read and written."""
