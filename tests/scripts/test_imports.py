"""The harness's imports run one way."""

import ast
import unittest
from importlib.util import resolve_name

from support import ROOT

SCRIPTS = ROOT / "scripts"
MAY_IMPORT = {"": set(), "problem": set(), "bundling": set(), "judging": {"problem"},
              "benchmark": {"problem", "bundling", "judging"}}


def imports(path):
    package = ".".join(path.parent.relative_to(SCRIPTS).parts)
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


class Imports(unittest.TestCase):
    def test_each_job_imports_only_what_it_may(self):
        shared = {path.stem for path in SCRIPTS.glob("harness/*.py")}
        scripts = {path.stem for path in SCRIPTS.glob("*.py")}
        for path in SCRIPTS.glob("harness/**/*.py"):
            job = "".join(path.parent.relative_to(SCRIPTS / "harness").parts[:1])
            for name in imports(path):
                top, part, *_ = *name.split("."), ""
                self.assertNotIn(top, scripts | ({"subprocess"} if job == "problem" else set()))
                if top == "harness":
                    self.assertIn(part, {job, *shared, *MAY_IMPORT[job]}, path)
