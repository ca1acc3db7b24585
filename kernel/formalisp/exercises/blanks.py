"""The comment, in each notation, that shows a student where an answer goes."""

from formalisp.source import notations

COMMENTS = {notations.INTERNAL: "; {}", notations.EXTERNAL: "# {}", notations.ALGOL: "comment {};"}
BLANKS = {
    notations.INTERNAL: "; Write your answer below.",
    notations.EXTERNAL: "# Write your answer below.",
    notations.ALGOL: "comment Write your answer below;",
}
