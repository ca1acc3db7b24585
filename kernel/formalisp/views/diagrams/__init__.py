"""Box diagrams.

values → structure (which cells to draw) → placement (on a grid) → routing (of the arrows to shared
cells) → figure (shapes, in pixels or in characters)
"""
