"""Compiles a Java source with the sibling files that it needs, and finds the class to run."""

import contextlib
import os
import re
import shutil
import tempfile
from pathlib import Path
from typing import NamedTuple

from ... import files, screen
from ...cli import note
from .compiling import CompileError, note_other_files, require, run_compiler, run_tool

_JVM_MIB = 128  # what DOMjudge sets aside for the stack and the JVM itself
_FIRST_HEAP_MIB = 64  # The default grows with the machine's memory, and costs page faults.
# macOS takes the locale from the system's settings, whatever the environment says.
_SETTINGS = ["-Dfile.encoding=UTF-8", "-Duser.language=en", "-Duser.country=US", "-XX:+UseSerialGC"]
# For javac and javap, which start sooner without the optimising JIT compiler.
_FOR_TOOLS = [f"-J{each}" for each in (*_SETTINGS, "-XX:-UsePerfData", "-XX:TieredStopAtLevel=1")]
_CLASSIC_MAIN = r"\n  public static .*void main\(java.lang.String(\[]|\.\.\.)\)"
_COMMENT_OR_LITERAL = re.compile(r'''
      //[^\n]*
    | /\*.*?\*/
    | """(?:\\.|[^\\])*?"""         # a text block
    | (["'])(?:\\.|[^\\\n])*?\1     # a string or a character
''', re.DOTALL | re.VERBOSE)


class _Class(NamedTuple):
    file: str  # the name of the source file that declares it
    name: str  # with its package
    has_classic_main: bool  # a public static void main(String[])


def build(source: Path, scratch: Path, memory_mib: float) -> list[str]:
    classes = tempfile.mkdtemp(dir=scratch)
    _compile(source, classes, scratch)
    heap_mib = int(max(memory_mib - _JVM_MIB, memory_mib / 2, 8))
    java = [_beside_javac("java"), *_SETTINGS, "-DONLINE_JUDGE=true", "-XX:-UsePerfData", "-Xss64m",
            f"-Xms{min(heap_mib, _FIRST_HEAP_MIB)}m", f"-Xmx{heap_mib}m", "-cp", classes]
    compiled = _classes_in(Path(classes))
    note_other_files(source, [each.file for each in compiled if each.file != f"{source.stem}.java"])
    return [*java, _main_class(source, compiled, java)]


def _beside_javac(tool: str) -> str:
    """The tool from the same JDK as javac. The first one on PATH may belong to an older Java,
    which cannot read what javac writes."""
    javac = Path(shutil.which(require("javac")) or "").absolute()
    folder = javac.resolve().parent if javac.resolve().name == "javac" else javac.parent
    return shutil.which(tool, path=folder) or require(tool)


def _copy(folder: Path, scratch: Path) -> Path:
    """Copy the folder's sources under names that javac accepts, and link to its subfolders. A
    module declaration is left out, since an online judge would not get it."""
    copy = Path(tempfile.mkdtemp(dir=scratch))
    for path in sorted(folder.glob("*")):
        try:
            if path.is_dir():
                (copy / path.name).symlink_to(path)
            elif path.suffix.lower() == ".java" and path.name != "module-info.java":
                shutil.copyfile(path, copy / f"{path.stem}.java")
        except OSError as error:  # A file that cannot be read may not be needed.
            if error.errno in files.FULL_DISK_ERRORS:
                raise files.full_disk_error() from error
    return copy


def _compile(source: Path, classes: str, scratch: Path) -> None:
    # Other sources are looked for in the source's folder, and at the root of its package.
    roots = [source.parent]
    if package := re.match(r"\s*package\b([^;]*)", _outline(source)):
        depth = package[1].count(".") + 1
        if depth < len(source.parents):
            roots.append(source.parents[depth])
    copies = [_copy(root, scratch) for root in roots]
    main = Path(shutil.copyfile(source, copies[0] / f"{source.stem}.java"))
    nowhere = str(scratch / "nowhere")  # An empty path would mean the current folder.
    javac = ["javac", *_FOR_TOOLS, "-Xlint:empty,fallthrough", "-encoding", "UTF-8", "-d", classes,
             "-cp", nowhere, str(main), "-sourcepath"]
    # A sibling with a main goes last, since it is likelier to be another solution than a helper.
    siblings = sorted(set(copies[0].glob("[!.]*.java")) - {main},
                      key=lambda path: (b" main(" in path.read_bytes(), path))
    try:
        _compile_with_what_is_missing([*javac, ":".join(map(str, copies))], siblings, scratch)
    except CompileError as error:
        if siblings:  # A sibling such as List.java may have hidden a class of the library.
            with contextlib.suppress(CompileError):
                return _compile_with_what_is_missing([*javac, nowhere], siblings, scratch)
        text, missing = str(error), _missing(error)
        for root, copy in zip(roots, copies):
            text = text.replace(screen.printable(str(copy)), screen.printable(str(root)))
        unused = ["CLASSPATH"] if os.environ.get("CLASSPATH") else []
        unused += [path.name for root in roots for path in sorted(root.glob("*"))
                   if path.suffix == ".jar" or path.name.removesuffix(".class") in missing]
        if missing and unused:
            text += (f"\nNo compiled class is taken from {' or '.join(unused)}, since an online "
                     "judge will not have it: copy the classes that you need into your source.")
        raise CompileError(text) from None


def _compile_with_what_is_missing(javac: list[str], siblings: list[Path], scratch: Path) -> None:
    """javac finds a class only in a file of the same name. If it misses one, try again with each
    sibling that declares that class."""
    try:
        return run_compiler(javac, scratch)
    except CompileError as error:
        error_without_sibling = error
    untried = [path for path in siblings if str(path) not in javac]
    errors = []
    for sibling in _declaring_one_of(_missing(error_without_sibling), untried):
        try:
            return _compile_with_what_is_missing([*javac, str(sibling)], siblings, scratch)
        except CompileError as error:
            errors.append(error)
    # The first sibling is the likeliest to be meant, so its error is the one to show.
    raise errors[0] if errors else error_without_sibling


def _declaring_one_of(names: list[str], sources: list[Path]) -> list[Path]:
    """The sources that declare the first of the names that any of them declares."""
    for name in names:
        declaration = rf"\b(class|interface|enum|record)\s+{re.escape(name)}\b"
        if found := [path for path in sources if re.search(declaration, _outline(path))]:
            return found
    return []


def _missing(error: CompileError) -> list[str]:
    """The names that javac could not find."""
    return re.findall(r"(?:symbol: +(?:class|variable)|error: package) ([\w$]+)", error.said)


def _outline(source: Path) -> str:
    """The source without its comments, its literals, and everything within braces."""
    code = _COMMENT_OR_LITERAL.sub(" ", source.read_text("utf-8", "replace"))
    while (outer := re.sub(r"{[^{}]*}", " ", code)) != code:
        code = outer
    return code


def _classes_in(folder: Path) -> list[_Class]:
    class_files = sorted(map(str, folder.rglob("*.class")))
    if not class_files:
        return []
    javap = [_beside_javac("javap"), *_FOR_TOOLS, "-J-Dstdout.encoding=UTF-8", "-p"]
    listing = run_tool(javap + class_files)
    entry = r'Compiled from "(.*)"\n.*?(?:class|interface) ([^ <]+).*((?:\n  .*)*)'
    return [_Class(file, name, bool(re.search(_CLASSIC_MAIN, members)))
            for file, name, members in re.findall(entry, listing)]


def _main_class(source: Path, compiled: list[_Class], java: list[str]) -> str:
    """A class of the source itself is preferred, then one that DOMjudge would run, and then one
    with the source's name or the name Main."""
    own_file = f"{source.stem}.java"

    def rank(each: _Class) -> tuple[bool, ...]:
        short_name = each.name.rpartition(".")[2]
        return (each.file != own_file, not each.has_classic_main, short_name != source.stem,
                short_name != "Main")

    own_mains = [each for each in compiled if each.file == own_file and each.has_classic_main]
    for each in sorted(compiled, key=rank):
        if each.has_classic_main:
            if own_mains != [each]:
                note(f"running the main of class {each.name}")
            return each.name
        # Which other forms of main can run depends on the JDK, so ask it.
        with contextlib.suppress(CompileError):
            run_tool([*java, "--dry-run", each.name])
            note(f"running class {each.name}, but DOMjudge wants a "
                 "public static void main(String[])")
            return each.name
    raise CompileError(f"{source.name} has no class with public static void main(String[])")
