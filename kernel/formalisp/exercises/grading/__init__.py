"""What nbgrader needs to know about formalisp. Only its configuration file imports this."""

from __future__ import annotations

from typing import Any

from nbgrader.converters import Autograde, GenerateAssignment, GenerateFeedback
from nbgrader.preprocessors import ClearSolutions, Execute
from traitlets.config import Config, Configurable
from traitlets.utils.importstring import import_item

from formalisp.exercises.grading.feedback import HideCases
from formalisp.exercises.grading.release import ClearAnswers
from formalisp.exercises.grading.running import RunFairly
from formalisp.exercises.grading.submissions import SubmissionReader

__all__ = ["configure"]


def configure(config: Config, *, show_hidden_cases: bool = False) -> None:
    """It may be called again, for nbgrader reads its configuration file twice."""
    config.ClearSolutions.code_stub = ClearSolutions(config=config).code_stub | {"formalisp": ""}
    config.Autograde.exporter_class = SubmissionReader
    _extend(_steps(config, GenerateAssignment, "preprocessors"), ClearSolutions, ClearAnswers)
    _extend(_steps(config, Autograde, "autograde_preprocessors"), Execute, RunFairly)
    if HideCases not in (steps := _steps(config, GenerateFeedback, "preprocessors")):
        steps.insert(0, HideCases)
    config.HideCases.enabled = not show_hidden_cases


def _steps(config: Config, command: type[Configurable], setting: str) -> list[Any]:
    """The steps of a command, as a list in the configuration that can be changed."""
    section = config[command.__name__]
    steps: Any = section.get(setting) or command.class_traits()[setting].default()
    section[setting] = own = [import_item(each) if type(each) is str else each for each in steps]
    return own


def _extend(steps: list[Any], theirs: type, ours: type) -> None:
    """A teacher may have a variant of nbgrader's step, and keeps it."""
    for index, step in enumerate(steps):
        if isinstance(step, type) and issubclass(step, theirs) and not issubclass(step, ours):
            steps[index] = ours if step is theirs else type(step.__name__, (ours, step), {})
