"""Each form of a bundle is sound, and a user's text stays text in all of them."""

import base64
import html
import re
import shutil
import subprocess
import zlib

import nbformat
import pytest
from nbconvert import LatexExporter

from formalgol.values.formulae import Name
from formalgol.values.lists import List
from formalisp import views
from lisp.values.data import String, intern, list_of, make_list
from support.pictures import Picture
from support.random_formulae import operation
from support.values import algol, algol_value, quoted

AWKWARD = ["<b>&amp;", "a_b$c$", "50%\\end", "^~#{}}", "'\"`[", "α×é", "]]>\x00\n\ud800"]


def every_view(name):
    atom = intern(name)
    pair = list_of(atom, String(name))
    return [
        views.lisp_value(pair, diagram=True),
        views.boxes([(name, pair), ("rest", pair.cdr)]),
        views.memory(pair),
        views.tree(pair),
        views.graph(list_of(list_of(atom, atom, 1), list_of(1, 2))),
        views.math(list_of(intern("POWER"), atom, pair)),
        views.external(list_of(intern("QUOTE"), list_of(String(name.replace("\x00", ""))))),
        views.algol_value(List([name, Name(name, None)]), diagram=True),
        views.printed_line([name, operation("↑", Name(name, None), 2)]),
    ]


@pytest.mark.parametrize("name", AWKWARD[:-1])
def test_text_stays_text_in_svg_and_html(name):
    bundle = views.algol_value(List([Name(name, None)]), diagram=True)
    assert name in Picture(bundle).texts
    assert (
        html.unescape(re.search("<pre[^>]*>([^<]*)</pre>", bundle["text/html"])[1]) == f"[{name}]"
    )
    assert html.unescape(re.search('alt="([^"]*)"', bundle["text/html"])[1]) == f"[{name}]"


def test_characters_that_xml_cannot_hold_are_written_as_escapes():
    bundle = views.algol_value(List([Name(AWKWARD[-1], None)]), diagram=True)
    assert r"]]>\x00\n\ud800" in Picture(bundle).texts


@pytest.mark.parametrize("name", AWKWARD[:-1])
def test_text_stays_text_in_latex(name):
    for bundle in every_view(name):
        live = re.sub(r"\\\\|\\[{}$%&#_]", "", bundle["text/latex"]).replace("%\n", "\n")
        assert live.count("{") == live.count("}")
        assert not re.search(r"[%#~]|a_b|\$c|\\end(?!\{)|&amp", live)


def test_the_html_shows_the_svg_as_an_image_that_the_value_describes():
    bundle = views.lisp_value(quoted("(A B)"), diagram=True)
    source = re.search(r'src="data:image/svg\+xml;base64,([^"]*)"', bundle["text/html"])[1]
    assert base64.b64decode(source).decode() == bundle["image/svg+xml"]
    assert 'alt="(A B)"' in bundle["text/html"]


def test_the_pdf_has_a_true_index_and_holds_the_labels():
    pdf = base64.b64decode(views.lisp_value(quoted("(ABC)"), diagram=True)["application/pdf"])
    index = pdf[int(pdf.split()[-2]) :]
    offsets = re.findall(rb"(\d{10}) 00000 n", index)
    assert index.startswith(b"xref")
    assert [pdf[int(offset) :][:7] for offset in offsets] == [b"%d 0 obj" % n for n in (1, 2, 3, 4)]
    assert b"<414243> Tj" in zlib.decompress(pdf.partition(b"stream\n")[2])


def test_every_view_exports_to_latex_and_compiles(tmp_path):
    interpreter, _ = algol("S ← [A:any × (B:any + C:any) → .A × .B + .A × .C];")
    bundles = [
        *(bundle for name in AWKWARD[:-1] for bundle in every_view(name)),
        views.graph(make_list([make_list(range(n, 15)) for n in range(15)])),
        views.algol_steps(interpreter.explain("(X × (Y + 1/X)) ↓ S")),
        views.algol_value(interpreter.run("S"), diagram=True),
        views.math(algol_value("Derv(Derv(Derv(sqrt(X × X)/abs(1 + X↑2), X), X), X)")),
    ]
    outputs = [nbformat.v4.new_output("display_data", bundle) for bundle in bundles]
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(outputs=outputs)])
    source, _ = LatexExporter().from_notebook_node(notebook)
    assert source.count(r"\begin{picture}") == sum("image/svg+xml" in one for one in bundles)
    if not shutil.which("xelatex"):
        pytest.skip("exported, but there is no xelatex to compile it")
    (tmp_path / "views.tex").write_text(source, encoding="utf-8")
    command = ["xelatex", "-interaction=nonstopmode", "-halt-on-error", "-no-pdf", "views.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, errors="replace", timeout=300)
    assert run.returncode == 0, run.stdout[-2000:]
    assert "Missing character" not in (tmp_path / "views.log").read_text(errors="replace")
