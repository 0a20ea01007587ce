"""Runs in a project: each has its group, and a rerun leaves the user's own changes alone."""

import closed_form
import numpy as np
import pytest
from layers import MEMORY, read_raster, station_columns, write_csv
from networks import network
from qgis.core import (
    QgsApplication,
    QgsLayerTree,
    QgsMapHitTest,
    QgsMapSettings,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsSingleBandGrayRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QSize, Qt, QThread
from qgis.PyQt.QtGui import QColor

AXES, VEIL = "Principal axes (nanostrain/yr)", "Reliability (E = |value| / σ)"
DILATATION, SHEAR = "Dilatation (nanostrain/yr)", "Maximum shear (nanostrain/yr)"
MAPS = dict.fromkeys(("AXES", "RELIABILITY", "DILATATION", "SHEAR"), MEMORY)
GROUP = [AXES, (DILATATION, [VEIL, DILATATION]), (SHEAR, [VEIL, SHEAR])]
TITLE = "output.gpkg: Strain rate by Delaunay triangles"


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def load(project, example):
    """Runs as a dialog does: in a worker thread, and then opens the outputs."""
    from processing.gui.Postprocessing import handleAlgorithmResults

    def load(name="delaunay", opened=True, **parameters):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"gnssstrain:{name}")
        values = {"INPUT": example["OUTPUT"], "CELL_SIZE": 0.2, **parameters}
        for output in algorithm.destinationParameterDefinitions():
            if output.name() in values:
                values[output.name()] = path = str(values[output.name()])
                if output.type() in ("sink", "rasterDestination"):
                    values[output.name()] = QgsProcessingOutputLayerDefinition(
                        path, project if opened else None
                    )
        context, feedback, loop, ended = QgsProcessingContext(), QgsProcessingFeedback(), QEventLoop(), []
        context.setProject(project)
        task = QgsProcessingAlgRunnerTask(
            algorithm, algorithm.preprocessParameters(values), context, feedback
        )
        task.executed.connect(lambda *end: (ended.extend(end), loop.quit()))
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        assert ended[0], feedback.textLog()
        assert handleAlgorithmResults(algorithm, context, feedback)
        return {**ended[1], "log": feedback.textLog()}

    return load


def outline(group):
    return [
        (each.name(), outline(each)) if QgsLayerTree.isGroup(each) else each.name()
        for each in group.children()
    ]


def named(project, name):
    return project.mapLayersByName(name)[0]


def heads_of(axes):
    symbol = axes.renderer().rootRule().children()[0].symbol()
    return symbol.symbolLayer(2).subSymbol().dataDefinedSize().expressionString()


def scale_of(axes):
    return axes.renderer().legendSymbolItems()[-1]


def test_each_run_has_its_group_under_the_users_lines_and_hides_the_last(load, project, example):
    project.addMapLayer(QgsVectorLayer(example["FAULTS"], "my faults"))
    load(**MAPS)
    load(**MAPS)
    root = project.layerTreeRoot()
    assert outline(root) == ["my faults", (f"{TITLE} (2)", GROUP), (TITLE, GROUP)]
    assert [each.isVisible() for each in root.children()] == [True, True, False]
    assert project.count() == 11
    assert "gnssstrain:delaunay" in named(project, AXES).metadata().abstract()
    assert "output.gpkg" in named(project, SHEAR).metadata().abstract()
    veils = [node.layer() for node in root.children()[1].findLayers() if node.name() == VEIL]
    bands = [veil.bandName(veil.renderer().usesBands()[0]).split()[-1] for veil in veils]
    assert bands == ["rel_dilat", "rel_shear"]


def test_the_group_lies_in_processings_results_group(load, project):
    from processing.core.ProcessingConfig import ProcessingConfig

    ProcessingConfig.setSettingValue(ProcessingConfig.RESULTS_GROUP_NAME, "Results")
    try:
        load(**MAPS)
    finally:
        ProcessingConfig.setSettingValue(ProcessingConfig.RESULTS_GROUP_NAME, "")
    assert outline(project.layerTreeRoot()) == [("Results", [(TITLE, GROUP)])]


def test_an_analysis_leaves_the_map_in_sight(load, project, example):
    field = load(**MAPS, FIELD=MEMORY)["FIELD"]
    load("faultstrain", FIELD=field, FAULTS=example["FAULTS"], OUTPUT=MEMORY)
    first, second = project.layerTreeRoot().children()
    assert (first.name(), second.name()) == ("output.gpkg: Strain on faults", TITLE)
    assert second.isVisible()


@pytest.mark.parametrize("opened", [True, False])
@pytest.mark.parametrize("axes_path", ["{}/a.gpkg", "ogr:dbname='{}/all.gpkg' table=\"axes\" (geom)"])
def test_a_rerun_renews_the_values_and_keeps_what_the_user_set(load, project, tmp_path, opened, axes_path):
    files = {name: tmp_path / f"{name}.tif" for name in ("RELIABILITY", "DILATATION", "SHEAR")}
    files["AXES"] = axes_path.format(tmp_path)
    load(**files, CELL_SIZE=0.4, AXES_STEP=1)
    axes, dilatation, shear = (named(project, name) for name in (AXES, DILATATION, SHEAR))
    dilatation.setName("mine")
    dilatation.renderer().setOpacity(0.5)
    shear.setRenderer(QgsSingleBandGrayRenderer(shear.dataProvider(), 1))
    axes.renderer().rootRule().children()[0].symbol().setColor(QColor("green"))
    own = project.layerTreeRoot().addGroup("my group")
    node = project.layerTreeRoot().findLayer(axes)
    own.addLayer(axes)
    node.parent().removeChildNode(node)
    before, threads = outline(project.layerTreeRoot()), set()
    axes.rendererChanged.connect(
        lambda: threads.add(QThread.currentThread()), Qt.ConnectionType.DirectConnection
    )

    load(**files, opened=opened, CELL_SIZE=0.2, AXES_STEP=1, THRESHOLD=3)
    assert outline(project.layerTreeRoot()) == before
    assert threads == {QThread.currentThread()}
    assert dilatation.rasterUnitsPerPixelX() == pytest.approx(0.2)
    assert axes.featureCount() == 2 * np.isfinite(read_raster(files["DILATATION"]).bands["dilat"]).sum()
    assert dilatation.renderer().opacity() == 0.5
    assert shear.renderer().type() == "singlebandgray"
    assert axes.renderer().rootRule().children()[0].symbol().color() == QColor("green")
    # 0.95 of 0.2° of longitude, at 35°S.
    assert float(scale_of(axes).label().split()[2]) == pytest.approx(0.95 * 0.2 * 91.3, rel=0.02)
    veils = project.mapLayersByName(VEIL)
    assert {veil.renderer().legendSymbologyItems()[0][0] for veil in veils} == {"E < 3: not reliable"}
    assert sorted(veil.renderer().usesBands()[0] for veil in veils) == [1, 2]


def test_a_kept_run_is_opened_from_its_folder_and_a_rerun_joins_it(load, project, example, tmp_path):
    load(**MAPS, AT_POINTS=MEMORY, RESULTS=tmp_path)
    assert all(layer.source().startswith(str(tmp_path)) for layer in project.mapLayers().values())
    before = heads_of(named(project, AXES))
    load(**MAPS, AT_POINTS=MEMORY, RESULTS=tmp_path, POINTS=example["VOLCANOES"], AXES_STEP=3)
    assert outline(project.layerTreeRoot()) == [(TITLE, ["Strain at points", *GROUP])]
    assert heads_of(named(project, AXES)) != before


def test_a_rerun_that_replaces_one_file_is_still_shown_whole(load, project, tmp_path):
    for _ in range(2):
        load(**{**MAPS, "DILATATION": tmp_path / "d.tif"})
    assert outline(project.layerTreeRoot()) == [(f"{TITLE} (2)", GROUP), (TITLE, GROUP)]


def test_without_its_input_a_dialogs_output_is_dropped_in_silence(load):
    results = load(AT_POINTS=MEMORY, SHEAR=MEMORY)
    assert "AT_POINTS" not in results
    assert "no effect" not in results["log"]


def test_a_model_makes_one_group_and_a_batch_may_leave_its_outputs_empty(load, project, tmp_path):
    site = (138.0, 36.0, 300.0)
    made = network(site, closed_form.even_strain(site), 40, noise=True)
    path = write_csv(tmp_path / "net.csv", lon=made.lon, lat=made.lat, **station_columns(made))
    model = QgsApplication.processingRegistry().algorithmById("gnssstrain:filetostrain")
    assert all(each.checkValueIsAcceptable("") for each in model.destinationParameterDefinitions())
    outputs = {each.name(): "" for each in model.destinationParameterDefinitions()}
    outputs.update({f"strain:{name}": MEMORY for name in MAPS})
    load("filetostrain", FILE=str(path), **outputs)
    load("filetostrain", FILE=str(path), **{**outputs, "screen:KEPT": MEMORY})
    title = "net.csv: From a velocity file to strain maps"
    assert outline(project.layerTreeRoot()) == [
        (f"{title} (2)", ["Kept stations (mm/yr)", *GROUP]),
        (title, GROUP),
    ]
    assert "net.csv" in named(project, SHEAR).metadata().abstract()


def test_the_axes_scale_stays_in_a_legend_that_is_filtered_by_its_map(load, project):
    load(AXES=MEMORY)
    axes, settings = named(project, AXES), QgsMapSettings()
    settings.setLayers([axes])
    settings.setDestinationCrs(axes.crs())
    settings.setOutputSize(QSize(200, 200))
    settings.setExtent(axes.extent())
    test = QgsMapHitTest(settings)
    test.run()
    assert test.legendKeyVisible(scale_of(axes).ruleKey(), axes)


def test_names_follow_the_units_of_a_rerun_and_of_a_model(load, project, example, tmp_path):
    load(DILATATION=tmp_path / "a.tif", RELIABILITY=tmp_path / "b.tif")
    load(DILATATION=tmp_path / "a.tif", RELIABILITY=tmp_path / "b.tif", UNITS=4)
    name = "Dilatation (nanostrain)"
    assert outline(project.layerTreeRoot()) == [(TITLE, [(name, [VEIL, name])])]
    project.clear()
    few = network((10, 45, 100), closed_form.plate(), 12, noise=1)
    table = write_csv(
        tmp_path / "a.csv", lon=few.lon, lat=few.lat, **station_columns(few), measure=["displacement"] * 12
    )
    load("filetostrain", FILE=str(table), **{"strain:DILATATION": MEMORY})
    assert [layer.name() for layer in project.mapLayers().values()] == [name]
