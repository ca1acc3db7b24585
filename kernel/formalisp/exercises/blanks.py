"""The comment, in each notation, that shows a student where an answer goes."""

from formalisp import notations

BLANKS = {
    notations.INTERNAL: "; Your answer:",
    notations.EXTERNAL: "# Your answer:",
    notations.ALGOL: "comment Your answer: ;",
}
