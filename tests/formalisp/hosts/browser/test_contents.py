"""What goes into a site, and what keeps one from being built."""

import pytest

from formalisp import Mistake
from formalisp.hosts import resources
from formalisp.hosts.browser.contents import Contents
from formalisp.hosts.cli import main

PUBLIC = {"one.ipynb": "{}", "exercises/a.toml": "", "resolution.ipynb": "{}"}
SECRET = {
    "Solutions/one.ipynb": "{}",
    "week/two-solution.ipynb": "{}",
    "draft.ipynb": "; BEGIN SOLUTION",
    "grading/nbgrader_config.py": "",
    "grading/gradebook.db": "",
}


@pytest.fixture
def own(tmp_path):
    for name, text in (PUBLIC | SECRET | {".git/config": ""}).items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    return tmp_path


def chosen(folder, with_solutions=False):
    return {path.as_posix() for path in Contents(with_solutions, folder / "site").add(folder)}


def test_solutions_stay_out_unless_asked_for(own):
    assert chosen(own) == set(PUBLIC)
    assert chosen(own, with_solutions=True) == set(PUBLIC | SECRET)


def test_so_do_those_of_the_course():
    course = resources.COURSE.locate()
    assert chosen(course) >= {path.name for path in course.glob("*.ipynb")}
    assert [name for name in chosen(course) if name.startswith(("solutions", "for-"))] == []


def test_a_site_among_the_notebooks_is_not_copied_into_itself(own):
    (own / "site").mkdir()
    (own / "site" / "index.html").touch()
    assert chosen(own) == set(PUBLIC)


def test_the_graders_own_folder_is_refused(own):
    with pytest.raises(Mistake, match="the solutions and the grades"):
        chosen(own / "grading")


def test_a_folder_of_other_things_is_not_built_over(own, capsys):
    assert main(["site", str(own)]) == 1
    assert "holds other things" in capsys.readouterr().err


def test_a_missing_npm_is_named(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert main(["site", str(tmp_path / "site")]) == 1
    assert "needs npm" in capsys.readouterr().err
