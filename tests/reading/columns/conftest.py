import pytest
from qgis.core import QgsProcessingException

from support import run


@pytest.fixture
def load(plugin, tmp_path):
    """Import a file with this text."""

    def load(text, name="table.csv", **parameters):
        (tmp_path / name).write_bytes(text.encode())
        return run("importfile", INPUT=str(tmp_path / name), **parameters)

    return load


@pytest.fixture
def refusal(load):
    """What importing a file with this text is told."""

    def refusal(text, **parameters):
        with pytest.raises(QgsProcessingException) as caught:
            load(text, **parameters)
        return str(caught.value)

    return refusal
