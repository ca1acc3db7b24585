"""Runs cells in a workspace, without Jupyter."""

import pytest

from formalisp import Mistake, Record, Workspace


class Notebook:
    """A workspace whose cells are numbered, as a kernel's are."""

    def __init__(self, limits=None):
        self.workspace = Workspace(limits)
        self.count = 0
        self.last = Record()

    def run(self, cell, typed=()):
        self.count += 1
        self.last = Record(input_lines=typed)
        self.workspace.run(cell, self.last, origin=f"cell [{self.count}]")
        return self.last

    def text(self, cell, typed=()):
        return self.run(cell, typed).text.rstrip()

    def report(self, cell):
        """All that the user reads when the cell fails."""
        with pytest.raises(Mistake) as caught:
            self.run(cell)
        mistake, origin = caught.value, f"cell [{self.count}]"
        assert mistake.title != "Internal error", mistake.__cause__
        return "\n".join([mistake.headline(origin), *mistake.details(origin)])
