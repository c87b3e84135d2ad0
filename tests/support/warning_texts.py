"""Finds in the source the English text that each warning starts with."""

import ast
import functools
from pathlib import Path

ROOT = Path(__file__).parents[2]
SAYERS = (".warn", "warnings.append", "pushWarning")
SOURCES = {
    path: path.read_text("utf-8")
    for path in (*ROOT.glob("rsu_plugin/**/*.py"), *ROOT.glob("processing/**/*.py"))
}


def warning_texts():
    """For each call that warns: its function's name, and its texts, if they can be found."""
    return [
        (f"{path.stem}.{function.name}", set(_texts(call.args[0], function, path)))
        for path, text in SOURCES.items()
        if any(it in text for it in SAYERS)
        for function in _functions(path)
        for call in ast.walk(function)
        if isinstance(call, ast.Call) and call.args and _warns(call.func, function)
    ]


@functools.cache
def _functions(path):
    top = ast.parse(SOURCES[path]).body
    methods = [node for it in top if isinstance(it, ast.ClassDef) for node in it.body]
    return [it for it in (*top, *methods) if isinstance(it, ast.FunctionDef)]


def _warns(called, function):
    if isinstance(called, ast.IfExp):
        return _warns(called.body, function) or _warns(called.orelse, function)
    if isinstance(called, ast.Name):
        return any(
            _warns(it, function) for it in _values(called.id, function) if isinstance(it, ast.IfExp)
        )
    return isinstance(called, ast.Attribute) and ast.unparse(called).endswith(SAYERS)


def _values(name, function):
    """All that the function assigns to this name, alone or in a tuple."""
    for node in ast.walk(function):
        if isinstance(node, ast.Assign):
            target, value = node.targets[0], node.value
        elif isinstance(node, ast.NamedExpr):
            target, value = node.target, node.value
        elif isinstance(node, ast.For):
            target, value = node.target, node.iter
        else:
            continue
        if any(getattr(it, "id", None) == name for it in ast.walk(target)):
            yield value


def _texts(node, function, path):
    """Follows an expression through variables, choices and returns, to the calls of `tr`."""
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr":
        yield node.args[0].value
    elif parts := _parts(node, function):
        for part in parts:
            yield from _texts(part, function, path)
    elif isinstance(node, (ast.Call, ast.Attribute)):
        for home, other in _definitions(getattr(node, "func", node), path):
            for end in ast.walk(other):
                if isinstance(end, ast.Return):
                    yield from _texts(end.value, other, home)


def _parts(node, function):
    """The expressions of the same function that this one can start with."""
    if isinstance(node, ast.Name):
        return list(_values(node.id, function))
    if isinstance(node, ast.IfExp):
        return [node.body, node.orelse]
    if isinstance(node, (ast.BoolOp, ast.Tuple)):
        return node.values if isinstance(node, ast.BoolOp) else node.elts
    if isinstance(node, ast.JoinedStr):
        return [it.value for it in node.values[:1] if isinstance(it, ast.FormattedValue)]
    if isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "strip":
        return [node.func.value]
    if isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "with_strategy":
        return node.args[:1]
    return []


def _definitions(called, path):
    name = getattr(called, "id", None) or getattr(called, "attr", "")
    homes = (
        [path] if name.startswith("_") else [it for it in SOURCES if f"def {name}(" in SOURCES[it]]
    )
    return [(home, it) for home in homes for it in _functions(home) if it.name == name]
