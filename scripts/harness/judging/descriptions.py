"""Says what the judge knows about a test: its kind, its files, and what it looks for."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..problem import aims, hints, suites
from ..problem.suites import Kind
from . import generated, pairs

# An input of the user's own counts as a small test if it has fewer bytes than this.
_SMALL_BYTES = 20_000


@dataclass(frozen=True)
class Test:
    name: str  # as the judge prints it
    kind: Kind
    saved: pairs.Pair | None = None  # None if the files are still to be generated
    shown: pairs.Pair | None = None  # `saved` with the paths to print, such as tests.zip/1.in
    our_name: str = ""  # such as overlaps or hard/random; empty for a test of the user's own
    aim: str = ""  # the mistake that it looks for
    hint: str = ""  # for a program that times out
    beyond: str = ""  # why the exercise does not ask for it, as words that follow "this test"
    is_named: bool = False  # whether the user chose it by its name, and not by its file
    is_reported: bool = True  # False for a baseline that runs only to give other tests their limit


def generated_test(name: str) -> Test:
    """`name` is its key in suites.GENERATED."""
    test = suites.GENERATED[name]
    return Test(f"hard/{name}", test.kind, our_name=f"hard/{name}", aim=test.aim, hint=test.hint,
                beyond=test.beyond)


def saved_test(pair: pairs.Pair, shown: pairs.Pair) -> Test:
    """One of our tests is recognised by where its input lies. Any other is the user's own."""
    if name := aims.small_name(pair.input):
        return Test(pair.name, Kind.SMALL, pair, shown, our_name=name, aim=aims.SMALL[name],
                    hint=hints.SHORT_CASES)
    if generated.is_kept(pair.input):
        return replace(generated_test(pair.input.stem), name=pair.name, saved=pair, shown=shown)
    kind = Kind.SMALL if pair.input.stat().st_size < _SMALL_BYTES else Kind.LARGE
    return Test(pair.name, kind, pair, shown)
