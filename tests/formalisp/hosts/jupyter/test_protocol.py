"""Jupyter's own conformance tests, with a sample for each one that applies."""

from typing import ClassVar

import jupyter_kernel_test


class TestProtocol(jupyter_kernel_test.KernelTests):
    kernel_name = "formalisp"
    language_name = "formalisp"
    file_extension = ".lisp"

    code_hello_world = '(PRINC "hello, world")'
    code_stderr = "%%algol\nbegin integer i; begin i := 1 end\n i := 2 end"
    code_generate_error = "(CAR 'A)"
    code_inspect_sample = "CAR"
    code_history_pattern = "(CDR*"
    supported_history_operations = ("tail", "range", "search")
    complete_code_samples = ("1", "(CAR '(A))", "%%algol\nbegin end")
    incomplete_code_samples = ("(CAR '(A)", "%%algol\nbegin", "%%mexpr\nf x ←")
    invalid_code_samples = (")", "%%algol\n1 + )")
    completion_samples: ClassVar = [{"text": "(MAPLI", "matches": {"MAPLIST"}}]
    code_execute_result: ClassVar = [
        {"code": "(CDR '(A B))", "result": "(B)"},
        {"code": "%%algol\nform x; x/2", "mime": "text/latex"},
    ]
    code_display_data: ClassVar = [{"code": "'(A) '(B)", "mime": "image/svg+xml"}]

    # Neither language has a pager or a way to clear a cell's output.
    test_pager = None
    test_clear_output = None


class TestWelcome(jupyter_kernel_test.IopubWelcomeTests):
    kernel_name = "formalisp"
    support_iopub_welcome = True
