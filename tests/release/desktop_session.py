"""A new user's first minutes, played inside the QGIS desktop. `test_desktop.py` runs and judges it.

Each `yield` gives the window its turn, until the condition that was yielded holds.
"""

import json
import os
import sys
import time
import traceback
from pathlib import Path

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsModelDesignerDialog, QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QToolButton
from qgis.utils import iface, loadPlugin, startPlugin, unloadPlugin

FOLDER = Path(os.environ["SESSION_FOLDER"])
PATIENCE = 300  # seconds, for any one step
notes = {}


def window(kind):
    return next(
        (each for each in QApplication.allWidgets() if isinstance(each, kind) and each.isVisible()), None
    )


def buttons():
    return iface.mainWindow().findChildren(QToolButton, "gnssStrainButton")


def menus():
    return [action.menu() for action in iface.pluginMenu().actions() if action.text() == "GNSS Strain"]


def provider():
    return QgsApplication.processingRegistry().providerById("gnssstrain")


def moment(seconds=1):
    end = time.monotonic() + seconds
    return lambda: time.monotonic() > end and not iface.mapCanvas().isDrawing()


def photograph(widget, name):
    yield moment()
    widget.grab().save(str(FOLDER / f"{name}.png"))


def run_dialog(opener, name, **values):
    QTimer.singleShot(0, opener)
    yield lambda: window(QgsProcessingAlgorithmDialogBase)
    dialog = window(QgsProcessingAlgorithmDialogBase)
    dialog.resize(1000, 800)
    if values:
        dialog.setParameters(values)
    yield from photograph(dialog, f"{name}_dialog")
    dialog.runButton().click()
    yield dialog.wasExecuted
    yield from photograph(dialog, f"{name}_log")
    dialog.close()
    yield from photograph(iface.mainWindow(), f"{name}_map")
    layers = QgsProject.instance().layerTreeRoot().layerOrder()
    notes[name] = [(layer.name(), layer.renderer().type()) for layer in layers]


def session():
    import pyplugin_installer
    from qgis import processing

    iface.mainWindow().resize(1400, 900)
    before = set(sys.modules)
    pyplugin_installer.instance().installFromZipFile(os.environ["SESSION_ZIP"])
    notes["imported"] = sorted({name.partition(".")[0] for name in set(sys.modules) - before})
    entries = menus()[0].actions()
    notes["menu"] = [action.text() for action in entries]

    yield from run_dialog(entries[1].trigger, "example")
    iface.setActiveLayer(QgsProject.instance().mapLayersByName("Synthetic stations (mm/yr)")[0])
    yield from run_dialog(buttons()[0].click, "strain")

    entries[2].menu().actions()[0].trigger()
    yield lambda: window(QgsModelDesignerDialog)
    designer = window(QgsModelDesignerDialog)
    designer.resize(1400, 900)
    yield from photograph(designer, "model")
    notes["model_steps"] = len(designer.model().childAlgorithms())
    designer.close()

    QgsProject.instance().clear()
    model = "gnssstrain:filetostrain"
    yield from run_dialog(
        lambda: processing.execAlgorithmDialog(model), "file", FILE=os.environ["SESSION_FILE"]
    )

    unloadPlugin("gnss_strain")
    yield moment()
    ours = [name for name in sys.modules if name.startswith("gnss_strain")]
    notes["left"] = [len(menus()), len(buttons()), provider() is not None, ours]
    loadPlugin("gnss_strain")
    startPlugin("gnss_strain")
    notes["reloaded"] = [len(menus()), len(buttons()), provider() is not None]


def advance(steps, ready, deadline):
    try:
        if ready():
            ready, deadline = next(steps), time.monotonic() + PATIENCE
        elif time.monotonic() > deadline:
            QApplication.primaryScreen().grabWindow(0).save(str(FOLDER / "stuck.png"))
            steps.throw(TimeoutError())
        QTimer.singleShot(100, lambda: advance(steps, ready, deadline))
    except Exception as end:
        notes["failure"] = None if isinstance(end, StopIteration) else traceback.format_exc()
        (FOLDER / "notes.json").write_text(json.dumps(notes))
        os._exit(0)


sys.excepthook = lambda *error: notes.setdefault("errors", []).append(
    "".join(traceback.format_exception(*error))
)
advance(session(), moment(), time.monotonic() + PATIENCE)
