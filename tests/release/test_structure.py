"""Imports point one way, and loading the plugin stays light."""

import ast
import graphlib
import importlib.util
import os
import subprocess
import sys

from checkout import PACKAGE, ROOT

# A part may import only from parts of a lower level, and from itself. The outputs of a job draw its report.
LEVELS = {"core": 0, "report": 1, "gis": 2, "strain": 3, "velocities": 3, "analysis": 3, "plugin": 4}
# The core's folders, from the bottom up. Each imports only from those before it.
CORE = ["runtime", "geodesy", "numerics", "data", "io", "physics", "fitting", "estimators"]
CORE += ["series", "preparing", "validation", "analysis", "example"]


def imports():
    """Pairs of a module and what it imports, also inside functions and for type checking."""
    for path in [*(ROOT / "algorithms").glob("*/**/*.py"), *(ROOT / "plugin").glob("*.py")]:
        package = ".".join([PACKAGE, *path.relative_to(ROOT).parent.parts])
        user = package if path.stem == "__init__" else f"{package}.{path.stem}"
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((user, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                module = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
                yield from ((user, f"{module}.{alias.name}") for alias in node.names)


def part(module):
    return module.removeprefix(f"{PACKAGE}.").removeprefix("algorithms.").partition(".")[0]


def test_imports_point_one_way():
    ours = [(user, used) for user, used in imports() if used.startswith(PACKAGE) and part(user) != part(used)]
    assert len(ours) > 100
    assert not [(user, used) for user, used in ours if LEVELS[part(used)] >= LEVELS[part(user)]]


def test_the_folders_of_the_core_import_downward():
    core = ROOT / "algorithms" / "core"
    assert len(list(core.glob("*.py"))) <= 8
    assert {path.parent.name for path in core.glob("*/*.py")} <= set(CORE)
    for user, used in imports():
        if user.startswith(f"{PACKAGE}.algorithms.core.") and used.startswith(PACKAGE):
            upper, lower = user.split(".")[3], used.split(".")[3]
            assert CORE.index(lower) <= CORE.index(upper), (user, used)
            # Numerics knows nothing of the Earth.
            assert upper != "numerics" or lower != "geodesy", (user, used)


def test_there_is_no_import_circle():
    needs = {user: set() for user, _ in imports()}
    for user, used in imports():
        needs[user].add(used if used in needs else used.rpartition(".")[0])
    graphlib.TopologicalSorter(needs).prepare()


def test_each_part_uses_only_its_libraries():
    everywhere = {*sys.stdlib_module_names, PACKAGE, "numpy", "scipy", "pyproj"}
    more = {"core": set(), "report": {"matplotlib", "jinja2"}}
    for user, used in imports():
        assert used.partition(".")[0] in everywhere | more.get(part(user), {"qgis", "osgeo", "processing"}), (
            user
        )


def loaded(before):
    script = f"""
import sys, headless
headless.start_qgis()
{before}
known = set(sys.modules)
headless.start_plugin()
print(*sorted({{name.partition(".")[0] for name in set(sys.modules) - known}}))
try:
    headless.run("abic", INPUT=headless.run("examplenetwork", OUTPUT="memory:")["OUTPUT"])
except Exception as error:
    print(error)
"""
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "scripts")}
    return subprocess.run(
        [sys.executable, "-c", script], env=environment, capture_output=True, text=True
    ).stdout


def test_loading_imports_no_heavy_library():
    modules = loaded("").split()
    assert PACKAGE in modules
    assert not {"scipy", "matplotlib", "pyproj", "jinja2"} & set(modules)


def test_without_scipy_the_plugin_loads_and_says_what_to_install():
    assert "Install python3-scipy" in loaded("sys.modules['scipy'] = None")
