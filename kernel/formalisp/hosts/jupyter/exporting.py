"""What `jupyter nbconvert --to script` writes for a notebook of ours."""

from __future__ import annotations

from typing import Any

from nbconvert.exporters.exporter import Exporter

from formalisp.source import notebooks


class ScriptExporter(Exporter):  # type: ignore[misc]
    """nbconvert's own would not show where a cell ends, and so where Lisp begins again."""

    output_mimetype = "text/x-formalisp"

    def from_notebook_node(self, nb: Any, resources: Any = None, **options: Any) -> Any:
        notebook, resources = super().from_notebook_node(nb, resources, **options)
        resources["output_extension"] = ".lisp"
        return notebooks.as_script(notebooks.code_cells(notebook, "")), resources
