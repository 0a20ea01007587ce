import ast
import os
import string
import subprocess
import sys

import pytest
import translations
from checkout import ROOT
from qgis.PyQt.QtCore import QTranslator

from gnss_strain.algorithms.core.runtime.messages import in_run_terms
from gnss_strain.algorithms.core.runtime.wording import speaking_of


def placeholders(template):
    return {(name, form) for _, name, form, _ in string.Formatter().parse(template) if name is not None}


def test_every_template_is_a_literal_that_has_its_values():
    for path, call in translations.marked_calls():
        where = f"{path}:{call.lineno}"
        assert isinstance(call.args[0], ast.Constant), where
        given = {keyword.arg for keyword in call.keywords}
        assert None in given or {name for name, _ in placeholders(call.args[0].value)} <= given, where


@pytest.mark.parametrize("language", translations.LANGUAGES)
def test_every_text_is_translated_with_its_placeholders(language):
    translator, written = QTranslator(), translations.read_ts(language)
    assert translator.load(str(translations.ts_path(language).with_suffix(".qm")))
    assert "Machine-translated" in translations.ts_path(language).read_text(encoding="utf-8")
    assert sorted(written) == translations.source_texts(), "run scripts/generate"
    for text in written:
        compiled = translator.translate(translations.CONTEXT, text.encode())
        assert compiled, text
        assert compiled == written[text]
        assert placeholders(compiled) == placeholders(text)


@pytest.mark.parametrize("locale, language", [("ja", "ja"), ("zh-Hans", "zh_CN"), ("zh_CN", "zh_CN")])
def test_qgis_shows_labels_and_the_cores_errors_in_its_language(locale, language):
    script = f"""
import headless
headless.start_qgis()
from qgis.core import QgsApplication, QgsProcessingFeedback, QgsSettings
QgsSettings().setValue("locale/overrideFlag", True)
QgsSettings().setValue("locale/userLocale", {locale!r})
headless.start_plugin()
algorithm = QgsApplication.processingRegistry().algorithmById("gnssstrain:adaptive")
print(algorithm.displayName(), algorithm.parameterDefinition("RELIABILITY").description())
feedback = QgsProcessingFeedback()
feedback.cancel()
try:
    headless.run("examplenetwork", feedback, OUTPUT="memory:")
except Exception as error:
    print(error)
"""
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "scripts"), "PYTHONUTF8": "1"}
    shown = subprocess.run(
        [sys.executable, "-c", script], env=environment, capture_output=True, encoding="utf-8"
    )
    for text in (
        "Strain rate (recommended)",
        "Reliability (E = |value| / σ)",
        "Cancelled. No output was written.",
    ):
        assert translations.read_ts(language)[text] in shown.stdout


@pytest.mark.parametrize("language", [None, *translations.LANGUAGES])
def test_no_text_is_per_year_for_displacements(language):
    written = translations.read_ts(language) if language else {}
    with speaking_of(displacements=True):
        for text in translations.source_texts():
            shown = in_run_terms(written.get(text, text), lambda text: written.get(text, text))
            assert "/yr" not in shown and "/年" not in shown
            assert placeholders(shown) == placeholders(text)
