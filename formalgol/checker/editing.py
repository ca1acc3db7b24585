"""The statements that Formula Algol adds, and its new kinds of left part (paper 3.2.5, 5)."""

from formalgol.checker.context import Checker, element_rule, statement_rule, target_rule
from formalgol.checker.labels import check_region
from formalgol.checker.lists import (
    check_attribute,
    check_descriptions,
    check_element,
    check_owner,
    check_place,
    check_selector,
    check_symbolic,
    check_value,
)
from formalgol.checker.statements import loop
from formalgol.checker.variables import check_reference
from formalgol.errors import AlgolError
from formalgol.syntax import symbolic_tree as extension
from formalgol.syntax import tree
from formalgol.values.types import Type


@target_rule(extension.Contents)
@target_rule(extension.Selection)
@target_rule(extension.Retrieval)
@target_rule(extension.NameOf)
def _named_variable(checker: Checker, node: tree.Expression) -> Type:
    """An expression that gives a symbol stands for that symbol's variable (3.2.3)."""
    checker.expression(node)
    return Type.SYMBOL


@statement_rule(extension.DescriptionAssignment)
def _description_assignment(checker: Checker, node: extension.DescriptionAssignment) -> None:
    for target in node.targets:
        check_owner(checker, target)
    check_descriptions(checker, node.descriptions)


@statement_rule(extension.DescriptionEdit)
def _description_edit(checker: Checker, node: extension.DescriptionEdit) -> None:
    check_attribute(checker, node.attribute)
    check_owner(checker, node.owner)
    check_value(checker, node.attribute, node.value)


@statement_rule(extension.PushDown)
@statement_rule(extension.PopUp)
def _stack_statement(checker: Checker, node: extension.PushDown | extension.PopUp) -> None:
    need = "Only a symbol has a stack to push down or pop up"
    check_place(checker, node.symbol, need)
    if isinstance(node.symbol, tree.Name) and checker.analysis.types[node.symbol] is Type.FORM:
        raise AlgolError(f"{need}, but {node.symbol.text} is a form.", node.symbol.place)


@element_rule(extension.ElementsOf)
def _elements_of(checker: Checker, node: extension.ElementsOf) -> Type:
    check_symbolic(checker, node.source, '"elements of" needs a list')
    return Type.SYMBOL


@element_rule(extension.AttributesOf)
def _attributes_of(checker: Checker, node: extension.AttributesOf) -> Type:
    check_owner(checker, node.source)
    return Type.SYMBOL


@statement_rule(extension.ParallelFor)
def _parallel_for(checker: Checker, node: extension.ParallelFor) -> None:
    for variable in node.variables:
        if isinstance(variable, tree.Variable):
            check_reference(checker, variable)
        else:
            checker.target(variable)
    check_symbolic(checker, node.lists, '"parallel for" needs a list of lists')
    with loop(checker, node):
        checker.calls += 1  # Each round assigns to variables that may be known only then.
        check_region(checker, node, [node.body])


@statement_rule(extension.Insert)
def _insert(checker: Checker, node: extension.Insert) -> None:
    check_element(checker, node.value)
    for _, position in node.locators:
        check_selector(checker, position)
    check_place(checker, node.target, "insert needs a list")


@statement_rule(extension.Delete)
def _delete(checker: Checker, node: extension.Delete) -> None:
    for selector in node.selectors:
        check_selector(checker, selector)
    check_place(checker, node.target, "delete needs a list")


@statement_rule(extension.Erase)
def _erase(checker: Checker, node: extension.Erase) -> None:
    check_place(checker, node.target, "delete needs a symbol variable or part of a list")


@statement_rule(extension.Alter)
def _alter(checker: Checker, node: extension.Alter) -> None:
    for selector in node.selectors:
        check_selector(checker, selector)
    check_place(checker, node.target, "alter needs a list")
    check_element(checker, node.value)
