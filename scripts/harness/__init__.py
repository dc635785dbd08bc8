"""What the scripts do, with a sub-package for each job. The modules here are what all share."""

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType

if sys.version_info < (3, 9):
    sys.stderr.write(f"{sys.argv[0]}: needs Python 3.9 or later, but this is "
                     f"{sys.version.split()[0]}: run it with a newer python3\n")
    sys.exit(2)

# Release 1.0 had these modules here. Each old name imports the same module, when it is asked for.
_MOVED = {f"{__name__}.{name}": f"{__name__}.{job}.{name}" for job, names in {
    "problem": "cases explain generators oracle shrink suites",
    "judging": "compare compiling hard languages layouts pairs process_tree programs runner "
               "solutions traces verdicts",
    "bundling": "amalgamate lexer squeeze",
    "benchmark": "chart",
}.items() for name in names.split()}


class _OldNames:
    """An import finder and loader, without importlib.abc, which is slow to load."""

    def find_spec(self, name: str, path: object, target: object = None) -> "ModuleSpec | None":
        return ModuleSpec(name, self) if name in _MOVED else None  # type: ignore[arg-type]

    def create_module(self, _spec: ModuleSpec) -> None:
        return None

    def exec_module(self, stand_in: ModuleType) -> None:
        sys.modules[stand_in.__name__] = importlib.import_module(_MOVED[stand_in.__name__])


sys.meta_path.append(_OldNames())
