"""A drawing is a list of shapes. Each module here writes one in another form."""
