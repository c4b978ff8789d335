"""Every text is translated, and the compiled files are current."""

import re
from contextlib import contextmanager

import pytest
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

import translations
from iso6709_tools.plugin.host.i18n import CONTEXT, right_to_left, tr
from support import ROOT, read, write, written

pytestmark = pytest.mark.parametrize("language", translations.LANGUAGES)
KEPT = re.compile(r"\{\w+\}|\b[A-Z]+_[A-Z]+\b|EPSG:\d+")


@contextmanager
def speaking(language):
    translator = QTranslator()
    assert translator.load(str(ROOT / "i18n" / f"{language}.qm"))
    QCoreApplication.installTranslator(translator)
    try:
        yield
    finally:
        QCoreApplication.removeTranslator(translator)


def test_every_text_is_translated_with_its_fields_and_parameters(language):
    texts = translations.read(language)
    assert set(texts) == set(translations.source_texts()), "Run make generated"
    assert [source for source, text in texts.items() if not text] == []
    assert [s for s, text in texts.items() if set(KEPT.findall(s)) != set(KEPT.findall(text))] == []


def test_the_compiled_file_is_current(language):
    texts = translations.read(language)
    with speaking(language):
        compiled = {s: QCoreApplication.translate(CONTEXT, s.encode()) for s in texts}
        assert compiled == texts, "Run make generated"
        assert tr("Cancelled.").startswith("\u202b") == (language == "fa")
        assert right_to_left() == (language == "fa")


@pytest.mark.usefixtures("plugin")
def test_errors_are_translated_and_strings_are_not(language):
    with speaking(language):
        (problem,) = read("+21+105CRSx-1/").column("iso_problem", "REJECTED")
        with pytest.raises(QgsProcessingException) as caught:
            write("EPSG:4807", "Point(1 50)")
        text = written("EPSG:4326", "Point(105.5 21.5)", RESOLUTION=1e4)
    assert "unknown" not in problem
    assert ("\u202ax-1\u202c" if language == "fa" else "x-1") in problem
    assert "notation" not in str(caught.value)
    assert text == "+21.5+105.5CRSWGS_84/"
