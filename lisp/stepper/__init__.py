"""The chains of equations that the chapter works by hand."""
