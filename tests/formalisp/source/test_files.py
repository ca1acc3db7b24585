"""A program reads the same however an editor saved it."""

import codecs

import pytest

from formalisp import Mistake
from formalisp.source.files import decode

PROGRAM = "form x;\nprint(¬true, 2 × x)\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(encoding, line_end):
    assert decode(PROGRAM.replace("\n", line_end).encode(encoding), "p") == PROGRAM


def test_a_big_endian_mark():
    assert decode(codecs.BOM_UTF16_BE + PROGRAM.encode("utf-16-be"), "p") == PROGRAM


def test_the_end_of_file_mark_of_dos_is_dropped():
    assert decode(b"1\r\n\x1a", "p") == "1\n"


@pytest.mark.parametrize("data", [b"\x81\x8d", b"\0\0\0\0", codecs.BOM_UTF16_LE + b"odd"])
def test_what_is_not_text_is_refused(data):
    with pytest.raises(Mistake, match=r"picture\.alg is not text"):
        decode(data, "picture.alg")
