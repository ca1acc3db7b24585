"""nbconvert exports the tour."""

import shutil
import subprocess
import sys

import pytest

from formalisp.hosts import course


def export(folder, to):
    command = [sys.executable, "-m", "nbconvert", "--to", to, "--stdout", course.copy_to(folder)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout


def test_html_has_diagrams_formulae_and_highlighting(tmp_path):
    page = export(tmp_path, "html")
    assert "data:image/svg+xml" in page
    assert r"\frac" in page
    assert '<span class="k">' in page


@pytest.mark.skipif(not shutil.which("pandoc"), reason="nbconvert needs pandoc for LaTeX")
def test_latex_needs_no_inkscape(tmp_path):
    source = export(tmp_path, "latex")
    assert r"\frac" in source
    assert r"\adjustimage" not in source.partition(r"\begin{document}")[2]
