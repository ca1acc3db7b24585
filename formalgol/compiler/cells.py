"""A cell as one Python function, linked to the variables that the top level keeps."""

import ast
from collections.abc import Callable
from types import CodeType, FunctionType

from formalgol.checker.analysis import Analysis
from formalgol.compiler import python as py
from formalgol.compiler.context import Compiler, statement_rule
from formalgol.compiler.declarations import declarations_code, define, define_misfit
from formalgol.compiler.statements import region_code
from formalgol.compiler.storage import is_lasting
from formalgol.compiler.toplevel import Toplevel
from formalgol.errors import AlgolError
from formalgol.limits import CURRENT_LIMITS
from formalgol.stack import recursion_room
from formalgol.syntax import tree
from formalgol.values.formulae import Value

#: How deep Python's own compiler may recurse. It does so on the C stack.
_PYTHON_DEPTH = 1_500


def compile_cell(
    cell: tree.Cell, analysis: Analysis, toplevel: Toplevel
) -> Callable[[], Value | None]:
    """A function that adds the cell's declarations to the top level and then runs the cell."""
    compiler = Compiler(analysis, toplevel, CURRENT_LIMITS.get().digits)
    function = compiler.current.definition("cell", [], _cell_body(compiler, cell))
    lasting = filter(is_lasting, compiler.mentioned)
    cells = {name: each for entity in lasting for name, each in toplevel.cells(entity).items()}
    # Within a function that has them as parameters, the lasting variables are closure cells.
    code = _inner_code(_inner_code(_python_code(py.define("top level", list(cells), [function]))))
    closure = tuple(cells[name] for name in code.co_freevars)
    return FunctionType(code, compiler.namespace, closure=closure)


def _cell_body(compiler: Compiler, cell: tree.Cell) -> py.Code:
    for definition, misfit in compiler.analysis.revised.items():
        if misfit:
            define_misfit(compiler, definition, misfit)
        else:
            define(compiler, definition)
    # An array is made where it is declared, since its bounds may depend on earlier statements.
    in_order = tree.Statement | tree.ArrayDeclaration
    at_once = [item for item in cell.items if not isinstance(item, in_order)]
    code = declarations_code(compiler, at_once)
    declared = compiler.constant(compiler.analysis.declared)
    code.append(py.run(compiler.call(compiler.toplevel.adopt, declared)))
    items = [item for item in cell.items if isinstance(item, in_order)]
    return code + region_code(compiler, cell, [*items, cell.result] if cell.result else items)


@statement_rule(tree.Result)
def _result(compiler: Compiler, node: tree.Result) -> py.Code:
    return [ast.Return(compiler.value(node.expression))]


def _python_code(definition: ast.stmt) -> CodeType:
    py.fill_in_lines(definition)
    try:
        with recursion_room(_PYTHON_DEPTH):
            return compile(ast.Module([definition], []), "<algol>", "exec", dont_inherit=True)
    except RecursionError:
        raise AlgolError("Too many procedures are declared one within another.") from None


def _inner_code(code: CodeType) -> CodeType:
    return next(constant for constant in code.co_consts if isinstance(constant, CodeType))
