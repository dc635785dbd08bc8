"""Compiles a Java source with the siblings that it needs, and finds the class to run."""

import contextlib
import os
import re
import shutil
import tempfile
from pathlib import Path

from ..cli import note
from .compiling import CompileError, require, run_tool

_JVM_MIB = 128  # what DOMjudge sets aside for the stack and the JVM itself
_FIRST_HEAP_MIB = 64  # The default grows with the machine's memory, and costs page faults.
# macOS takes the locale from the system's settings, whatever the environment says.
_SETTINGS = ["-Dfile.encoding=UTF-8", "-Duser.language=en", "-Duser.country=US", "-XX:+UseSerialGC"]
_MODULE = "module-info.java"
_CLASSIC_MAIN = r"\n  public static .*void main\(java.lang.String(\[]|\.\.\.)\)"


def build(source: Path, scratch: Path, memory_mib: float) -> list[str]:
    classes = tempfile.mkdtemp(dir=scratch)
    _compile(source, classes, scratch)
    heap_mib = int(max(memory_mib - _JVM_MIB, memory_mib / 2, 8))
    java = [_beside_javac("java"), *_SETTINGS, "-DONLINE_JUDGE=true", "-XX:-UsePerfData", "-Xss64m",
            f"-Xms{min(heap_mib, _FIRST_HEAP_MIB)}m", f"-Xmx{heap_mib}m", "-cp", classes]
    return [*java, _main_class(source, Path(classes), java)]


def _beside_javac(tool: str) -> str:
    """The first on PATH may belong to an older Java, which cannot read what javac writes."""
    javac = Path(shutil.which(require("javac")) or "").absolute()
    folder = javac.resolve().parent if javac.resolve().name == "javac" else javac.parent
    return shutil.which(tool, path=folder) or require(tool)


def _without_module(folder: Path, scratch: Path) -> str:
    """The folder, or links to all else in it. A judge gets no module declaration."""
    if not (folder / _MODULE).exists():
        return str(folder)
    links = tempfile.mkdtemp(dir=scratch)
    for path in set(folder.iterdir()) - {folder / _MODULE}:
        Path(links, path.name).symlink_to(path)
    return links


def _compile(source: Path, classes: str, scratch: Path) -> None:
    package = re.search(rb"(?m)^\s*package\s+([\w.]+)", source.read_bytes())
    depth = len(package[1].split(b".")) if package else 0
    roots = [source.parent, *list(source.parents)[depth:depth + 1]]
    javac = ["javac", *(f"-J{each}" for each in _SETTINGS), "-J-XX:TieredStopAtLevel=1",
             "-encoding", "UTF-8", "-d", classes, "-cp", classes, "-sourcepath",
             os.pathsep.join(_without_module(root, scratch) for root in roots), str(source)]
    try:
        run_tool(javac)
    except CompileError as error:
        # javac finds a class only in a file of its name. A sibling with a main is another solution.
        helpers = [str(path) for path in sorted(source.parent.glob("[!.]*.java"))
                   if path != source and path.name != _MODULE
                   and not re.search(rb"void\s+main\s*\(", path.read_bytes())]
        if not helpers or "cannot find symbol" not in str(error):
            raise
        try:
            run_tool(javac + helpers)
        except CompileError:
            raise error from None


def _main_class(source: Path, classes: Path, java: list[str]) -> str:
    """A class of the source itself is preferred, then one that DOMjudge would run, and then one
    with the source's name or the name Main."""
    files = sorted(map(str, classes.rglob("*.class")))
    javap = [_beside_javac("javap"), "-J-Dfile.encoding=UTF-8", "-J-Dstdout.encoding=UTF-8", "-p"]
    listing = run_tool(javap + files).decode(errors="replace") if files else ""
    found = [(str(file), str(name), bool(re.search(_CLASSIC_MAIN, members))) for file, name, members
             in re.findall(r'Compiled from "(.*)"\n.*?(?:class|interface) ([\w.$]+).*((?:\n  .*)*)',
                           listing)]

    def rank(each: tuple[str, str, bool]) -> tuple[bool, ...]:
        name = each[1].rpartition(".")[2]
        return each[0] != source.name, not each[2], name != source.stem, name != "Main"

    for file, name, is_classic in sorted(found, key=rank):
        if is_classic:
            if file != source.name or sum(each[0] == file and each[2] for each in found) > 1:
                note(f"running the main of class {name}, in {file}")
            return name
        # Which other forms of main can run depends on the JDK, so it is asked.
        with contextlib.suppress(CompileError):
            run_tool([*java, "--dry-run", name])
            note(f"running class {name}, but DOMjudge wants a public static void main(String[])")
            return name
    raise CompileError(f"{source.name} has no class with public static void main(String[])")
