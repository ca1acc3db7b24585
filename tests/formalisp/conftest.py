import pytest

from support.cells import Notebook


@pytest.fixture
def notebook():
    return Notebook()
