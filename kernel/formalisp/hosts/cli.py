"""The command `formalisp`. Only the subcommands that need Jupyter or the languages import them."""

from __future__ import annotations

import argparse
import importlib.util
import io
import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from formalisp.hosts import course
from formalisp.hosts.terminal import Terminal
from formalisp.source import files, notations
from formalisp.source.mistakes import Mistake
from formalisp.source.notations import Notation

INTERRUPTED = 130  # what a shell reports for a command that Ctrl-C stopped


def main(arguments: Sequence[str] | None = None) -> int:
    _speak_utf8()
    parser = _parser()
    options, passed_on = parser.parse_known_args(arguments)
    if passed_on and options.command not in ("lab", "kernel"):
        parser.error(f"unrecognized arguments: {' '.join(passed_on)}")
    try:
        match options.command:
            case "run":
                return _run(options.file, options.language, options.use)
            case "lab":
                tour = course.copy_to(options.folder)
                return 0 if options.copy_only else _lab(tour, passed_on)
            case "install":
                return _install(options.prefix)
            case "exercises":
                return _exercises(options.folder)
            case "site":
                return _site(options)
            case _:
                from formalisp.hosts.jupyter.launching import launch

                launch(options.connection_file)
    except BrokenPipeError:
        # The reader has gone, as `head` does. Python would complain again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (Mistake, OSError) as error:
        print(f"formalisp: {error}", *getattr(error, "hints", ()), sep="\n", file=sys.stderr)
    return 1


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="formalisp", description="Lisp and Formula Algol, in Jupyter or from a file."
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(dest="command", required=True)

    run = commands.add_parser("run", help="run a program and show its output as text")
    run.add_argument("file", help="a .lisp, .mexpr, .alg, .a60 or .ipynb file; - is standard input")
    run.add_argument(
        "--language", choices=notations.BY_MAGIC, help="needed if the file's ending does not say"
    )
    run.add_argument(
        "--use", action="append", default=[], metavar="NAME", help="take up a library or dialect"
    )

    lab = commands.add_parser(
        "lab",
        help="open the course in JupyterLab",
        epilog="Other options go to JupyterLab; write them as --name=value.",
    )
    lab.add_argument(
        "folder",
        nargs="?",
        type=Path,
        default=Path("formalisp-course"),
        help="where your copy of the course is kept (default: %(default)s)",
    )
    lab.add_argument("--copy-only", action="store_true", help="do not start JupyterLab")

    install = commands.add_parser("install", help="register the kernel with another Jupyter")
    install.add_argument(
        "--prefix", type=Path, help="that Jupyter's environment (default: for this user)"
    )
    install.add_argument(
        "--user", action="store_const", const=None, dest="prefix", help="for this user"
    )

    exercises = commands.add_parser("exercises", help="test your own exercise files")
    exercises.add_argument(
        "folder", nargs="?", type=Path, default=Path(), help="where they are (default: here)"
    )

    site = commands.add_parser("site", help="build a site where it all runs in the browser")
    site.add_argument("folder", type=Path, help="where the site goes")
    site.add_argument(
        "--notebooks", type=Path, metavar="FOLDER", help="add your own notebooks and exercises"
    )
    site.add_argument("--solutions", action="store_true", help="publish the solutions too")
    site.add_argument("--serve", action="store_true", help="then serve it to this computer alone")
    site.add_argument("--port", type=_port, default=8000, help="for --serve (default: %(default)s)")

    kernel = commands.add_parser("kernel", help="serve as a kernel; Jupyter runs this itself")
    kernel.add_argument("-f", "--f", dest="connection_file", type=Path)
    return parser


def _port(text: str) -> int:
    if not (text.isdecimal() and int(text) < 2**16):
        raise argparse.ArgumentTypeError("a port is a number from 0 to 65535")
    return int(text)


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object) -> None:
        from importlib import metadata

        print(f"formalisp {metadata.version('formalisp')}")
        parser.exit()


def _run(file: str, language: str | None, libraries: list[str]) -> int:
    from formalisp.hosts.embedding import Workspace
    from formalisp.limits import Limits

    notation = _notation_of(file, language, libraries)
    origin = "<stdin>" if file == "-" else file
    text = (
        files.decode(sys.stdin.buffer.read(), origin)
        if file == "-"
        else files.read_text(Path(file))
    )
    workspace, terminal = Workspace(Limits.from_environment()), Terminal()
    for name in libraries:
        workspace.state.use(name)
    try:
        workspace.run_file(text, terminal, origin=origin, notation=notation)
    except Mistake as mistake:
        terminal.end_line()
        terminal.warn(mistake.report(origin))
        return INTERRUPTED if mistake.title == "Interrupted" else 1
    if sys.stdout.isatty():
        terminal.end_line()
    terminal.flush()
    return 0


def _notation_of(file: str, language: str | None, libraries: list[str]) -> Notation:
    from lisp.libraries import LIBRARIES

    if notation := notations.BY_MAGIC[language] if language else notations.of_file(Path(file)):
        return notation
    if any(name.lower() in LIBRARIES for name in libraries):
        return notations.INTERNAL  # the files of the period end in a version, or in anything
    suffixes = ", ".join(suffix for each in notations.NOTATIONS for suffix in each.suffixes)
    raise Mistake(
        f"The language of {'standard input' if file == '-' else file} is not known.",
        hint=f"Give --language lisp, mexpr or algol, or a file that ends in one of {suffixes} "
        f"or {notations.NOTEBOOK}.",
    )


def _lab(tour: Path, lab_options: list[str]) -> int:
    folder = tour.parent
    if not importlib.util.find_spec("jupyterlab"):
        raise Mistake(
            f"The course is in {folder}, but JupyterLab is not installed here.",
            hint=f"Install it with: {sys.executable} -m pip install jupyterlab",
        )
    as_root = ["--allow-root"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    command = [sys.executable, "-P", "-m", "jupyterlab", f"--ServerApp.root_dir={folder.resolve()}"]
    command += [f"--LabApp.default_url=/lab/tree/{tour.name}", *as_root, *lab_options]
    if os.name == "posix":  # In this process's place, so that Ctrl-C and `kill` reach the server.
        os.execv(sys.executable, command)
    return subprocess.call(command)


def _install(prefix: Path | None) -> int:
    from formalisp.hosts.jupyter.installation import install

    print(f"Installed the kernel formalisp in {install(prefix)}")
    return 0


def _exercises(folder: Path) -> int:
    from formalisp.exercises.review import review
    from formalisp.hosts.embedding import Workspace
    from formalisp.limits import Limits

    try:
        return 0 if review(folder, Workspace(Limits.from_environment()).state, print) else 1
    except KeyboardInterrupt:
        return INTERRUPTED


def _site(options: argparse.Namespace) -> int:
    from formalisp.hosts.browser import site

    left_out = site.build(options.folder, options.notebooks, with_solutions=options.solutions)
    if left_out:
        names = ", ".join(dict.fromkeys(map(str, left_out)))
        print(f"Left out, unless you give --solutions: {names}")
    if options.notebooks and any(options.notebooks.rglob("exercises/*.toml")):
        print("Students can read the exercise files, with any model answers in them.")
    print(f"The site is in {options.folder}. Any file server can publish it.")
    if options.serve:
        site.serve(options.folder, options.port)
    return 0


def _speak_utf8() -> None:
    """Signs such as × and ↑ must survive a pipe, whatever the system's code page."""
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
