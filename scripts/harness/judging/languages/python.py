"""Checks a Python source, and finds the files beside it that it imports."""

import ast
import contextlib
import os
import sys
import warnings
from collections.abc import Iterator
from importlib.machinery import BuiltinImporter, FrozenImporter
from pathlib import Path

from .compiling import CompileError, note_other_files

_CANNOT_PARSE = (SyntaxError, ValueError, RecursionError, MemoryError)
_INBUILT = (BuiltinImporter.find_spec, FrozenImporter.find_spec)  # No file replaces sys, say.


def build(source: Path, _scratch: Path, _memory_mib: float) -> list[str]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # PYTHONWARNINGS may have made them errors.
        try:
            compile(source.read_bytes(), source, "exec", dont_inherit=True)
        except _CANNOT_PARSE as error:
            raise CompileError(str(error) or "the source is nested too deeply") from error
        note_other_files(source, _helpers(source.resolve()))  # Python follows a link too.
    # -E: a judge has no PYTHONUNBUFFERED or PYTHONPATH. -B: write no __pycache__ beside the source.
    return [sys.executable, "-E", "-B", str(source)]


def _helpers(source: Path) -> list[str]:
    """The files in its folder that it imports, or that those import in turn. None of them runs."""
    found = [source]
    for importer in found:
        with contextlib.suppress(OSError, *_CANNOT_PARSE):  # The program may never reach it.
            for module in _modules(importer, source.parent):
                found += [file for file in (module / "__init__.py", Path(f"{module}.py"))
                          if os.path.isfile(file) and file not in found]
    return [os.path.relpath(file, source.parent) for file in found[1:]]


def _modules(importer: Path, top: Path) -> Iterator[Path]:
    """Where each imported module would lie, without its suffix: for a.b, at top/a and top/a/b."""
    for node in ast.walk(ast.parse(importer.read_bytes())):
        if isinstance(node, (ast.Import, ast.ImportFrom)):
            dots, package = getattr(node, "level", 0), getattr(node, "module", None)
            folder = Path(os.path.normpath(importer / ("../" * dots))) if dots else top
            for alias in node.names:
                parts = (f"{package}.{alias.name}" if package else alias.name).split(".")
                if dots or not any(find(parts[0]) for find in _INBUILT):
                    yield from (folder.joinpath(*parts[:at + 1]) for at in range(len(parts)))
