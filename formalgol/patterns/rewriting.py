"""`F ↓ S`: rewriting a formula by a schema until it stops or nothing applies (5.4.3)."""

from formalgol.patterns.classes import index_variable, operator_class
from formalgol.patterns.cursor import Cursor
from formalgol.patterns.explanation import Rewriting, Step
from formalgol.patterns.matching import Matcher, Taken, assign
from formalgol.patterns.predicates import extractions
from formalgol.patterns.schemas import Rule, Schema
from formalgol.patterns.search import exchanged, search
from formalgol.patterns.survey import Match, Surveyor, stage_of
from formalgol.runtime.core.conversion import to_form
from formalgol.runtime.formulae.building import build_with
from formalgol.runtime.formulae.evaluation import Evaluator
from formalgol.runtime.formulae.substitution import present_value, transformed
from formalgol.runtime.formulae.variables import Alias, FormVariable
from formalgol.values.formulae import Formula, Operation, Path, Value, Variable
from formalgol.values.patterns import LateOperation

#: How many rewritings an explanation records.
MOST_STEPS = 100
#: Each record has its own copy of the nodes above the rewriting, so these are limited too.
_MOST_COPIES = 100_000

# What the variable under a schema's attribute `index` is set to.
_UNCHANGED, _FINISHED, _STOPPED = 0, 1, 2


class _Rewriter:
    """Makes one rewriting at a time: `find` says which is due, and `apply` makes it."""

    def __init__(self, formula: Value, schema: Schema) -> None:
        self.outcome = _UNCHANGED
        self._schema = schema
        self._surveyor = Surveyor(schema)
        self._evaluator = Evaluator()
        self._may_change_arrays = schema.runs_code or any(
            isinstance(variable, Alias)
            for rule in schema.rules
            for variable in rule.analysis.extractors
        )
        self._cursor = Cursor(formula, self._surveyor)

    def formula(self) -> Value:
        return self._cursor.whole()

    def path(self) -> Path:
        """Of the part that `find` has just found."""
        return self._cursor.path

    def find(self) -> Match | None:
        return self._cursor.go_to_least_rank().match

    def apply(self, rule: Rule, taken: Taken) -> None:
        assign(taken)
        if self._may_change_arrays:
            self._evaluator.note_effects()
        self._evaluator.release()
        right = rule.production.replacement
        if rule.names is not None and type(right) is Operation:
            values: dict[Value, Value] = {}
            for name in rule.names:
                held = name.referent
                values[name] = held.value if type(held) is FormVariable else present_value(name)
            self._put(self._evaluator.value_with(right, values))
        else:
            self._put(self._evaluator.value_of(transformed(right, _filled_in)))
        self.outcome = _STOPPED if rule.production.stops else _FINISHED

    def _put(self, new: Value) -> None:
        self._cursor.replace(new)


class _CautiousRewriter(_Rewriter):
    """For patterns that call procedures, whose answers may change from one rewriting to the next.

    It starts each search from the top, and skips only what fails whatever the procedures say.
    """

    def __init__(self, formula: Value, schema: Schema) -> None:
        super().__init__(formula, schema)
        self._matcher = Matcher()
        self._path: Path = ()

    def path(self) -> Path:
        return self._path

    def find(self) -> Match | None:
        for stage in range(len(self._schema.is_parallel)):
            if found := self._search_stage(stage):
                self._path, match = found
                return match
        return None

    def _search_stage(self, stage: int) -> tuple[Path, Match] | None:
        return search(
            self._cursor.part,
            lambda part: self._match_in_stage(stage, part),
            by_level=self._schema.is_parallel[stage],
            worth_entering=lambda part: stage_of(self._surveyor.survey(part).least) <= stage,
        )

    def _match_in_stage(self, stage: int, part: Value) -> Match | None:
        for rule in self._schema.candidates(part).rules:
            if rule.stage == stage:
                taken = self._matcher.match(rule.production.pattern, part)
                if taken is not None:
                    return rule, taken
        return None

    def _put(self, new: Value) -> None:
        self._cursor.replace(exchanged(self._cursor.part, self._path, new)[0])


def _filled_in(node: Formula) -> Value:
    """A node of the right side of a production, with what its variable holds now."""
    if type(node) is LateOperation:
        return build_with(node.referent, node.operands)
    return present_value(node)


def _rewriter(formula: Value, productions: Value) -> _Rewriter:
    schema = Schema(productions)
    for rule in schema.rules:
        for variable in rule.analysis.classes:
            operator_class(variable)  # refuse an undefined class even if no part would meet it
    return (_CautiousRewriter if schema.runs_code else _Rewriter)(to_form(formula), schema)


def transform(formula: Value, schema: Variable) -> Value:
    index = index_variable(schema)
    rewriter = _rewriter(formula, schema.get())
    while rewriter.outcome != _STOPPED and (match := rewriter.find()):
        rewriter.apply(match[0], match[1])
    if index is not None:
        index.assign(rewriter.outcome)
    return rewriter.formula()


def explain_transform(formula: Value, schema: Variable, most: int = MOST_STEPS) -> Rewriting:
    """Like `transform`, but it records the rewritings, and gives up after `most` of them."""
    index = index_variable(schema)
    rewriter = _rewriter(formula, schema.get())
    steps: list[Step] = []
    while rewriter.outcome != _STOPPED and (match := rewriter.find()):
        if len(steps) == most or sum(len(step.path) for step in steps) > _MOST_COPIES:
            return Rewriting(formula, tuple(steps), "cut off")
        rule, taken = match
        before, path = steps[-1].after if steps else formula, rewriter.path()
        rewriter.apply(rule, taken)
        took, after = extractions(taken), rewriter.formula()
        steps.append(Step(before, path, rule.production, rule.number, took, after))
    if index is not None:
        index.assign(rewriter.outcome)
    return Rewriting(
        formula, tuple(steps), "stopped" if rewriter.outcome == _STOPPED else "finished"
    )
