"""Real QGIS for the tests in this folder. `layers.py` has helpers that make and read layers."""

import headless
import pytest


@pytest.fixture(scope="session", autouse=True)
def plugin():
    return headless.start_plugin()


@pytest.fixture(scope="session")
def run(plugin):
    """run("abic", INPUT=layer, ...) is `processing.run`. The results also have the log, under "log"."""
    from qgis.core import QgsProcessingFeedback

    def run(algorithm, feedback=None, **parameters):
        feedback = feedback or QgsProcessingFeedback()
        return {**headless.run(algorithm, feedback, **parameters), "log": feedback.textLog()}

    return run


@pytest.fixture(scope="session")
def example(run, tmp_path_factory):
    """Paths of the example's OUTPUT, FAULTS, VOLCANOES and TRUTH."""
    folder = tmp_path_factory.mktemp("example")
    layers = {name: folder / f"{name.lower()}.gpkg" for name in ("OUTPUT", "FAULTS", "VOLCANOES")}
    return run("examplenetwork", TRUTH=folder / "truth.tif", **layers)
