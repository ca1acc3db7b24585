"""The wheel works on its own, and the languages need nothing else."""

import os
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import grimp
import pytest

ROOT = Path(__file__).parent.parent

TRY_THE_KERNEL = """
from jupyter_client.manager import run_kernel
with run_kernel(kernel_name="formalisp") as client:
    for cell in ["(CDR '(A B))", "%%algol\\nform x; x/2"]:
        client.execute_interactive(cell, timeout=60)
        print()
"""


def output_of(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """The Python of a new environment that has the wheel, and borrows our dependencies."""
    place = tmp_path_factory.mktemp("installed")
    output_of(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", place, ROOT)
    venv.create(place / "env")
    paths = sysconfig.get_paths("venv", {"base": place / "env", "platbase": place / "env"})
    python = Path(paths["scripts"], "python")
    [wheel] = place.glob("*.whl")
    output_of(sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", wheel)
    Path(paths["purelib"], "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    return python


def test_the_installed_kernel_is_found_and_ignores_a_students_lisp_py(installed, tmp_path):
    (tmp_path / "lisp.py").write_text("raise SystemExit('shadowed')")
    bare = os.environ | {"JUPYTER_DATA_DIR": str(tmp_path)}
    shown = output_of(installed, "-P", "-c", TRY_THE_KERNEL, cwd=tmp_path, env=bare)
    assert shown.split() == ["(B)", "x/2"]


def test_the_installed_wheel_has_the_whole_course(installed, tmp_path):
    copy = "import pathlib, formalisp.hosts.course as course; course.copy_to(pathlib.Path())"
    output_of(installed, "-P", "-c", copy, cwd=tmp_path)
    wanted = {path.name for path in (ROOT / "notebooks").glob("*.ipynb")}
    assert {path.name for path in tmp_path.glob("*.ipynb")} == wanted


def test_the_installed_wheel_has_what_a_site_needs(installed, tmp_path):
    find = "from formalisp.hosts.resources import BROWSER; print(BROWSER.locate(), end='')"
    folder = Path(output_of(installed, "-P", "-c", find, cwd=tmp_path))
    assert folder.is_relative_to(installed.parents[1].resolve())
    assert (folder / "worker.js").is_file()


@pytest.mark.parametrize("package", ["lisp", "formalgol"])
def test_a_language_needs_only_the_standard_library(package):
    graph = grimp.build_graph(package, include_external_packages=True, cache_dir=None)
    needed = {name.split(".")[0] for name in graph.modules}
    assert needed - sys.stdlib_module_names == {package}
