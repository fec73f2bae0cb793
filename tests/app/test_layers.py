"""The rules of the source. Imports point one way, through LAYERS; the model alone knows geometry."""

import ast
from collections import defaultdict
from graphlib import TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
LAYERS = ["model", "words", "specs", "solvers", "loads", "pipeline", "charts", "app"]


def package_of(path):
    return ".".join(["abaque", *path.relative_to(ROOT).parent.parts]).replace("abaque.app", "abaque")


FILES = {
    f"{package_of(path)}.{path.stem}".removesuffix(".__init__"): path
    for layer in LAYERS
    for path in (ROOT / layer).rglob("*.py")
}


def imports(path):
    """Our own modules that a file imports, inside its functions too."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = resolve_name("." * node.level + (node.module or ""), package_of(path))
            yield from (name if (name := f"{base}.{alias.name}") in FILES else base for alias in node.names)
        elif isinstance(node, ast.Import | ast.ImportFrom):
            names = [node.module] if isinstance(node, ast.ImportFrom) else [each.name for each in node.names]
            assert not {name.split(".")[0] for name in names} & {"abaque", *LAYERS}, f"{path}: be relative"


@pytest.fixture(scope="module")
def graph():
    return {name: set(imports(path)) for name, path in FILES.items()}


def level(module):
    return LAYERS.index(FILES[module].relative_to(ROOT).parts[0])


def test_no_layer_imports_one_above_it(graph):
    assert "abaque.model.errors" in graph["abaque.cli"]
    assert [(user, used) for user in graph for used in graph[user] if level(used) > level(user)] == []


def test_no_modules_import_each_other_in_a_circle(graph):
    assert set(TopologicalSorter(graph).static_order()) == set(FILES)


def nodes(kind):
    """Each node of that kind in the source, with the path of its file from the root."""
    for path in FILES.values():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, kind):
                yield path.relative_to(ROOT).as_posix(), node


def reads_geometry(node):
    """Arrays have a shape too, and frames a slope: only the attribute of a plate or its outline counts."""
    owner = getattr(node.value, "attr", None) or getattr(node.value, "id", "")
    return node.attr in ("shape", "skew", "radius", "slope") and owner.endswith(("plate", "outline"))


def test_only_the_model_knows_a_plates_geometry():
    readers = {(path, node.attr) for path, node in nodes(ast.Attribute) if reads_geometry(node)}
    assert ("model/parts.py", "shape") in readers
    assert {reader for reader in readers if not reader[0].startswith("model/")} == {
        ("solvers/solve.py", "shape"),  # picks the solver that exists for circles alone
        ("solvers/classical/funicular/__init__.py", "shape"),  # exists for rectangles alone
    }


def test_a_class_name_means_one_thing():
    homes = defaultdict(list)
    for path, node in nodes(ast.ClassDef):
        homes[node.name].append(path)
    assert homes["Plate"] == ["model/plate.py"]
    assert {name: paths for name, paths in homes.items() if len(paths) > 1} == {}
