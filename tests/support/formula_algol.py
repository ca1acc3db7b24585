"""Running Formula Algol in the tests of formulae, patterns and lists."""

import pytest

from formalgol import AlgolError, Interpreter, to_text


def shown(*cells):
    """All that the cells print or show when run in one interpreter, without the last line end."""
    output = []
    interpreter = Interpreter(write=output.append)
    for cell in cells:
        value = interpreter.run(cell)
        if value is not None:
            output.append(to_text(value) + "\n")
    return "".join(output).removesuffix("\n")


def complaint(*cells):
    """The message and the hint of the mistake that the cells make, which must have a place."""
    with pytest.raises(AlgolError) as caught:
        shown(*cells)
    assert caught.value.place is not None
    return str(caught.value)


def table(text):
    """Runs a test on each row `program ⇒ expected`. An indented line continues the row above."""
    rows = []
    for line in text.strip().splitlines():
        if line.startswith(" "):
            rows[-1] += "\n" + line
        else:
            rows.append(line)
    pairs = [tuple(part.strip() for part in row.split("⇒")) for row in rows]
    return pytest.mark.parametrize(("program", "expected"), pairs)
