"""The code behind the scripts. Each job has a sub-package, and they share the modules here.

This file also lets a program import the modules and names that released.ini promises.
"""

import configparser
import functools
import importlib
import sys
from importlib.abc import Loader
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import ModuleType
from typing import Any

if sys.version_info < (3, 9):
    sys.stderr.write(f"{sys.argv[0]}: needs Python 3.9 or later, but this is "
                     f"{sys.version.split()[0]}: run it with a newer python3\n")
    sys.exit(2)


@functools.cache
def _promised(key: str) -> "dict[str, list[str]]":
    """For each module in released.ini, the words under that key."""
    table = configparser.ConfigParser()
    table.read(Path(__file__).with_name("released.ini"))
    return {module: table[module].get(key, "").split() for module in table.sections()}


def keep_old_names(namespace: "dict[str, Any]") -> None:
    """Pass a module's globals(). It then takes each name that it has lost from released.py."""
    module = namespace["__name__"]
    if not module.startswith("harness."):  # A script may have been loaded under any name.
        module = Path(namespace["__file__"]).resolve().stem

    def look_up(name: str) -> Any:
        if name not in _promised("names").get(module, []):
            raise AttributeError(f"module {module!r} has no attribute {name!r}")
        return getattr(importlib.import_module("harness.released"), name)

    namespace["__getattr__"] = look_up


class _MovedModules(Loader):
    """Gives today's module for a former name. Python asks it only after finding no such file."""

    def find_spec(self, name: str, path: object, target: object = None) -> "ModuleSpec | None":
        if name.startswith("harness."):
            for module, former_names in _promised("formerly").items():
                if name in former_names:
                    return ModuleSpec(name, self, loader_state=module)
        return None

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__
        sys.modules[module.__name__] = importlib.import_module(module.__spec__.loader_state)


sys.meta_path.append(_MovedModules())
