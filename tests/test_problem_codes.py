"""The manual lists exactly the problem codes that the source gives."""

import ast
import re
from collections import Counter
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parent.parent
PAGE = ROOT / "docs/reference/problems.md"
CODE = re.compile(r"[a-z][a-z0-9]*(-[a-z0-9]+)*")


def documented_codes():
    return re.findall(r"^\| `([^`]+)` \|", PAGE.read_text(encoding="utf-8").partition("\n## ")[2], re.M)


def code_positions(nodes):
    """Map each function or class that takes a `code: str` to the position of that argument."""
    positions = {"Problem": 0, "Diagnostic": 2}
    for node in nodes:
        if isinstance(node, ast.FunctionDef) and not node.name.startswith("__"):
            arguments = [ast.unparse(each) for each in node.args.args if each.arg not in ("self", "cls")]
            if "code: str" in arguments:
                positions[node.name] = arguments.index("code: str")
    return positions


def code_expressions(nodes, positions):
    """Yield each expression that is passed as a code, or assigned to `code`."""
    for node in nodes:
        if isinstance(node, ast.Call):
            position = positions.get(getattr(node.func, "id", None) or getattr(node.func, "attr", None))
            if position is not None:
                yield from node.args[position : position + 1]
            yield from (each.value for each in node.keywords if (each.arg or "").rpartition("_")[2] == "code")
        elif isinstance(node, ast.ClassDef):
            for each in node.body:
                if isinstance(each, ast.Assign) and ast.unparse(each.targets[0]) == "code":
                    yield each.value


def texts_of(expression, constants, module_nodes):
    """Yield the texts that an expression may stand for."""
    if isinstance(expression, ast.Constant):
        yield expression.value
    elif isinstance(expression, ast.IfExp):
        for branch in (expression.body, expression.orelse):
            yield from texts_of(branch, constants, module_nodes)
    elif (name := getattr(expression, "id", None) or getattr(expression, "attr", None)) in constants:
        yield constants[name]
    elif isinstance(expression, ast.Name):
        # A local variable: its codes are the hyphenated words of the function that uses it.
        for function in (each for each in module_nodes if isinstance(each, ast.FunctionDef)):
            inside = list(ast.walk(function))
            if expression in inside:
                yield from (each.value for each in inside if isinstance(each, ast.Constant) and "-" in str(each.value))


def named_constants(nodes):
    return {
        node.targets[0].id: node.value.value
        for node in nodes
        if isinstance(node, ast.Assign)
        and isinstance(node.value, ast.Constant)
        and getattr(node.targets[0], "id", "").isupper()
    }


@cache
def source_codes():
    modules = [list(ast.walk(ast.parse(path.read_bytes()))) for path in sorted((ROOT / "relmodel").rglob("*.py"))]
    everything = [node for nodes in modules for node in nodes]
    positions, constants = code_positions(everything), named_constants(everything)
    found = set()
    for nodes in modules:
        visible = constants | named_constants(nodes)
        for expression in code_expressions(nodes, positions):
            found.update(texts_of(expression, visible, nodes))
    return {text for text in found if isinstance(text, str) and CODE.fullmatch(text)}


def test_every_code_in_the_source_is_documented():
    assert sorted(source_codes() - set(documented_codes())) == []


def test_every_documented_code_is_in_the_source():
    assert sorted(set(documented_codes()) - source_codes()) == []


def test_no_code_is_documented_twice():
    assert [code for code, count in Counter(documented_codes()).items() if count > 1] == []
