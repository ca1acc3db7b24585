"""Rewritings, pattern tests and derivatives, step by step."""

import re
from collections.abc import Sequence

from formalgol.explain.steps import Differentiation, Explanation
from formalgol.patterns.explanation import Extraction, PatternTest, Rewriting
from formalgol.values.formulae import Formula, Path, Value
from formalisp.views.bundle import Bundle
from formalisp.views.printing import element_text
from formalisp.views.typesetting import notation
from formalisp.views.typesetting.allowance import Allowance
from formalisp.views.typesetting.formulae import typeset
from formalisp.views.typesetting.lines import display, indented
from formalisp.views.typesetting.notation import Math, row, words

# Of each formula. There may be a hundred of them.
_LONGEST_TEXT, _MOST_PARTS = 1000, 300
_LONGEST_PAGE = 60_000  # characters of TeX
_REMARK = r"\qquad\quad "


def algol_steps(explanation: Explanation) -> Bundle:
    page = _Page()
    if isinstance(explanation, Rewriting):
        _rewriting(page, explanation)
    elif isinstance(explanation, Differentiation):
        _differentiation(page, explanation)
    else:
        _pattern_test(page, explanation)
    return {"text/plain": "\n".join(page.text), "text/latex": display(page.tex)}


class _Page:
    """The same lines twice: as plain text and as TeX."""

    def __init__(self) -> None:
        self.text: list[str] = []
        self.tex: list[str] = []

    @property
    def is_full(self) -> bool:
        return sum(map(len, self.tex)) > _LONGEST_PAGE

    def formula(self, value: Value, highlight: Path | None, *, is_first: bool = False) -> None:
        self.text.append(("  " if is_first else "⇒ ") + _text(value))
        lead = r"\phantom{\Rightarrow}\;\;" if is_first else r"{\Rightarrow}\;\;"
        self.tex += indented(_math(value, highlight).atoms, lead, r"\qquad ")

    def remark(self, text: str, *maths: Math) -> None:
        self.text.append("      " + text)
        self.tex += indented(row(*maths).atoms, _REMARK, _REMARK + r"\quad ")

    def extractions(self, lead: str, taken: Sequence[Extraction]) -> None:
        text = ", ".join(f"{name} = {_text(value)}" for name, value in taken)
        parts = [words(f"{lead} ")]
        for name, value in taken:
            equation = row(notation.name(name), "{}={}", _math(value))
            parts += equation, notation.symbol(r",\quad ", 1.3), notation.BREAK
        self.remark(f"{lead} {text}", *parts[:-2])

    def verdict(self, sentence: str) -> None:
        self.text.append(sentence)
        self.tex += indented(words(sentence).atoms)


def _rewriting(page: _Page, rewriting: Rewriting) -> None:
    steps = rewriting.steps
    paths = [*(step.path for step in steps), None]
    page.formula(rewriting.start, paths[0], is_first=True)
    for count, step in enumerate(steps):
        if page.is_full:
            page.verdict(f"… cut off after {count} steps")
            return
        lead = f"by production {step.number}: "
        page.remark(lead + _text(step.production), words(lead), _math(step.production))
        page.text.append(f"      at {_text(_part(step.before, step.path))}")
        if step.extractions:
            page.extractions("with", step.extractions)
        page.formula(step.after, paths[count + 1])
    if rewriting.ending == "cut off":
        page.verdict(f"… cut off after {len(steps)} steps")
    elif rewriting.ending == "stopped":
        page.verdict(f"Production {steps[-1].number} stops the schema.")
    else:
        page.verdict("No production applies any more." if steps else "No production applies.")


def _differentiation(page: _Page, account: Differentiation) -> None:
    paths = [*(step.path for step in account.steps), None]
    page.formula(account.start, paths[0], is_first=True)
    for step, path in zip(account.steps, paths[1:], strict=True):
        if page.is_full:
            page.remark("by many more such steps", words("by many more such steps"))
            page.formula(account.steps[-1].after, None)
            return
        name, colon, law = step.rule.partition(": ")
        page.remark(f"by {step.rule}", words(f"by {name}{colon}"), _law(law))
        page.formula(step.after, path)


def _law(text: str) -> Math:
    """One of our own few laws, such as (u×v)′ = u′×v + u×v′, as TeX."""
    tex = text.replace("sqrt(u)′", "(sqrt(u))′").replace("sqrt(u)", r"\sqrt{u}")
    tex = re.sub(r"↑(?:\((.*?)\)|(\w))", r"^{\1\2}", tex)
    tex = re.sub(r"\b(sin|cos|exp|ln|arctan|abs|sign)\b", r"\\mathrm{\1}", tex)
    return notation.symbol(tex.replace("×", r"\,").replace("′", "'"), 0.4 * len(text))


def _pattern_test(page: _Page, test: PatternTest) -> None:
    is_within = test.relation == ">>"
    page.formula(test.subject, test.path if is_within else None, is_first=True)
    if test.path is None:
        verb = "holds no instance of " if is_within else "is not an instance of "
    else:
        verb = "holds an instance of " if is_within else "is an instance of "
    page.remark(verb + _text(test.pattern), words(verb), _math(test.pattern))
    if is_within and test.path is not None:
        page.text.append(f"      at {_text(_part(test.subject, test.path))}")
    if test.extractions:
        page.extractions("with", test.extractions)
    page.verdict(f"The test is {'false' if test.path is None else 'true'}.")


def _part(value: Value, path: Path) -> Value:
    for index in path:
        assert isinstance(value, Formula)
        value = value.operands[index]
    return value


def _text(value: Value) -> str:
    return element_text(value, _LONGEST_TEXT)


def _math(value: Value, highlight: Path | None = None) -> Math:
    return typeset(value, Allowance(_MOST_PARTS), highlight, every_sign=True)
