"""A new user's first minutes, played inside the QGIS desktop. `test_desktop.py` runs and judges it.

Each `yield` gives the window its turn, until the condition that was yielded holds.
"""

import json
import os
import sys
import time
import traceback
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext, QgsProject, QgsVectorLayer
from qgis.gui import QgsModelDesignerDialog, QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QTextEdit, QToolButton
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


def open_dialog(opener, kind=QgsProcessingAlgorithmDialogBase):
    QTimer.singleShot(0, opener)
    yield lambda: window(kind)
    window(kind).resize(1000, 800)
    return window(kind)


def run_dialog(opener, name, **values):
    """Returns the values that the dialog opened with."""
    dialog = yield from open_dialog(opener)
    offered = {key: wrapper.parameterValue() for key, wrapper in dialog.mainWidget().wrappers.items()}
    if values:
        dialog.setParameters(values)
    yield from photograph(dialog, f"{name}_dialog")
    dialog.runButton().click()
    yield dialog.wasExecuted
    yield from photograph(dialog, f"{name}_log")
    notes[f"{name}_log"] = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    dialog.close()
    yield from photograph(iface.mainWindow(), f"{name}_map")
    layers = QgsProject.instance().layerTreeRoot().layerOrder()
    notes[name] = [(layer.name(), layer.renderer().type()) for layer in layers]
    return offered


def dialog_of(algorithm):
    from qgis import processing

    return lambda: processing.execAlgorithmDialog(f"gnssstrain:{algorithm}")


def named(name):
    return QgsProject.instance().mapLayersByName(name)[0]


def name_of(value):
    return QgsProject.instance().mapLayer(getattr(value, "id", lambda: value)()).name()


def from_a_table_to_a_figure():
    """Two dialogs, and then the next morning."""
    project = QgsProject.instance()
    table = project.addMapLayer(QgsVectorLayer(os.environ["SESSION_TABLE"], "my table"))
    faults = project.addMapLayer(QgsVectorLayer(os.environ["SESSION_FAULTS"], "my faults"))
    iface.setActiveLayer(faults)
    offered = yield from run_dialog(
        buttons()[0].click, "kept", POINTS=table.id(), RESULTS=str(FOLDER / "kept")
    )
    notes["offered"] = [name_of(offered["INPUT"])]

    iface.setActiveLayer(named("Principal axes (nanostrain/yr)"))
    offered = yield from run_dialog(dialog_of("faultstrain"), "segments")
    notes["offered"] += [name_of(offered["FIELD"]), name_of(offered["FAULTS"])]
    figure = {"OVERLAYS": [faults.id(), table.id()], "TITLE": "Mine", "OUTPUT": str(FOLDER / "figure.pdf")}
    yield from run_dialog(menus()[0].actions()[1].trigger, "figure", **figure)

    project.write(str(FOLDER / "project.qgz"))
    project.clear()
    project.read(str(FOLDER / "project.qgz"))
    layout = project.layoutManager().layoutByName("Mine")
    notes["printed"] = [
        (
            layer.name(),
            layer.isValid() and (not isinstance(layer, QgsVectorLayer) or layer.featureCount() > 0),
        )
        for layer in layout.referenceMap().layers()
    ]
    notes["reopened"] = [layer.source() for layer in project.layerTreeRoot().checkedLayers()]
    designer = iface.openLayoutDesigner(layout)
    yield moment(3)
    yield from photograph(designer.window(), "layout")
    designer.close()
    yield from run_dialog(
        buttons()[0].click, "again", INPUT=named("my table").id(), RESULTS=str(FOLDER / "kept")
    )


def in_batch():
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    model = QgsApplication.processingRegistry().createAlgorithmById("gnssstrain:filetostrain")
    dialog = BatchAlgorithmDialog(model, iface.mainWindow())
    dialog.show()
    panel = dialog.mainWidget()
    panel.addRow()
    panel.checkLoadLayersOnCompletion.setChecked(True)
    for row in range(2):
        column = panel.parameter_to_column
        panel.wrappers[row][column["FILE"]].setParameterValue(
            os.environ["SESSION_FILE"], QgsProcessingContext()
        )
        panel.tblParameters.cellWidget(row + 1, column["strain:SHEAR"]).setValue(str(FOLDER / f"{row}.tif"))
    dialog.runButton().click()
    yield dialog.runButton().isEnabled  # newer QGIS runs a batch in the background
    yield from photograph(dialog, "batch")
    dialog.close()
    groups = QgsProject.instance().layerTreeRoot().children()
    notes["batch"] = [(group.name(), group.isVisible(), len(group.children())) for group in groups]


def session():
    import pyplugin_installer

    iface.mainWindow().resize(1400, 900)
    before = set(sys.modules)
    pyplugin_installer.instance().installFromZipFile(os.environ["SESSION_ZIP"])
    notes["imported"] = sorted({name.partition(".")[0] for name in set(sys.modules) - before})
    entries = menus()[0].actions()
    notes["menu"] = [action.text() for action in entries]

    yield from run_dialog(entries[2].trigger, "example")
    iface.setActiveLayer(QgsProject.instance().mapLayersByName("Synthetic stations (mm/yr)")[0])
    yield from run_dialog(buttons()[0].click, "strain")
    notes["first_sight"] = [
        each.name()
        for each in provider().algorithm("adaptive").parameterDefinitions()
        if not (each.isDestination() or each.flags() & each.Flag.FlagAdvanced)
    ]

    entries[3].menu().actions()[0].trigger()
    yield lambda: window(QgsModelDesignerDialog)
    designer = window(QgsModelDesignerDialog)
    designer.resize(1400, 900)
    yield from photograph(designer, "model")
    notes["model_steps"] = len(designer.model().childAlgorithms())
    designer.close()

    QgsProject.instance().clear()
    yield from run_dialog(dialog_of("filetostrain"), "file", FILE=os.environ["SESSION_FILE"])
    QgsProject.instance().clear()
    yield from in_batch()
    QgsProject.instance().clear()
    yield from from_a_table_to_a_figure()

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
