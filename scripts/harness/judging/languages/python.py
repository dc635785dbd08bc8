"""Checks a Python source, and finds the files beside it that it imports."""

import ast
import os
import sys
import warnings
from pathlib import Path

from ... import catalogue
from .. import runner
from .compiling import CompileError, note_other_files

# -E: a judge has no PYTHONUNBUFFERED or PYTHONPATH. -B: write no __pycache__ beside the source.
_PYTHON = [sys.executable, "-E", "-B"]
_SAMPLE = catalogue.testdata() / "sample.in"

# Takes a source and its import statements, and prints the file of each module that is imported from
# the source's folder. It runs the statements, which covers those that the program reaches only on
# some inputs. It then runs the program, which covers imports that happen indirectly: a file such as
# queue.py also replaces a module that the standard library imports when it first needs it.
_TRACE_IMPORTS = """
import os, runpy, sys
from importlib.machinery import PathFinder
_, source, *statements = sys.argv
folder = os.path.dirname(source)
libraries = tuple(sys.path[1:])

class Tracer:
    def find_spec(self, name, path, target=None):
        spec = PathFinder.find_spec(name, path)
        file = spec.origin if spec and spec.origin else ""
        if file.startswith(os.path.join(folder, "")) and not file.startswith(libraries):
            os.write(1, b"\\0imports " + os.fsencode(file) + b"\\0")

sys.argv, sys.path[0] = [source], folder
sys.meta_path.insert(sys.meta_path.index(PathFinder), Tracer())
for statement in statements:
    try:
        exec(statement, {})
    except BaseException:
        pass
runpy.run_path(source, run_name="__main__")
"""


def build(source: Path, scratch: Path, _memory_mib: float) -> list[str]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # PYTHONWARNINGS may have made them errors.
            compile(source.read_bytes(), source, "exec", dont_inherit=True)
            tree = ast.parse(source.read_bytes())
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise CompileError(str(error) or "the source is nested too deeply") from error
    imports = [ast.unparse(node) for node in ast.walk(tree)
               if isinstance(node, (ast.Import, ast.ImportFrom))]
    if imports:
        note_other_files(source, _imported_from_its_folder(source, imports, scratch))
    return [*_PYTHON, str(source)]


def _imported_from_its_folder(source: Path, imports: list[str], scratch: Path) -> list[str]:
    source = source.resolve()  # Python looks beside the file that a link leads to.
    if not any(path != source and (path.suffix == ".py" or path.is_dir())
               for path in source.parent.glob("*")):
        return []
    test = _SAMPLE if _SAMPLE.is_file() else Path(os.devnull)
    run = runner.run_isolated([*_PYTHON, "-c", _TRACE_IMPORTS, str(source), *imports], test,
                              runner.Limits(), scratch)
    files = [Path(part.removeprefix("imports "))
             for part in os.fsdecode(bytes(run.stdout)).split("\0") if part.startswith("imports ")]
    return [os.path.relpath(file, source.parent) for file in files if file != source]
