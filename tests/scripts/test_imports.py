"""The harness's imports run one way, and the names of earlier releases still work."""

import ast
import configparser
import sys
from importlib.util import resolve_name

from support import ROOT, SAMPLE, ScratchTest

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


class Imports(ScratchTest):
    def test_each_job_imports_only_what_it_may_and_by_todays_names(self):
        shared = {path.stem for path in SCRIPTS.glob("harness/*.py")} - {"released"}
        scripts = {path.stem for path in SCRIPTS.glob("*.py")}
        for path in set(SCRIPTS.glob("harness/**/*.py")) - {SCRIPTS / "harness/released.py"}:
            job = "".join(path.relative_to(SCRIPTS / "harness").parts[:-1])
            for name in imports(path):
                top, part, *_ = *name.split("."), ""
                self.assertNotIn(top, scripts | ({"subprocess"} if job == "problem" else set()))
                if top == "harness":
                    self.assertIn(part, {job, "keep_old_names", *shared, *MAY_IMPORT[job]}, path)

    def test_every_promised_name_can_be_imported_under_each_name_of_its_module(self):
        promised = configparser.ConfigParser()
        promised.read(SCRIPTS / "harness" / "released.ini")
        self.assertIn("judge_all", promised["judge"]["names"].split())
        lines = ["import sys"]
        for module in promised.sections():
            for name in (*promised[module].get("formerly", "").split(), module):
                lines += [f"from {name} import {', '.join(promised[module]['names'].split())}",
                          f"import {name} as old",
                          f"assert old is sys.modules[{module!r}]",
                          f"assert old.__spec__.name == {module!r}"]
        self.succeed(sys.executable, "-c", "\n".join(lines), cwd=SCRIPTS)

    def test_a_module_answers_only_for_its_own_names_and_loads_no_adapter_for_others(self):
        self.succeed(sys.executable, "-c", """if True:
            import sys, harness
            assert not any(name.startswith("harness.") for name in sys.modules)
            import bench, judge
            from harness import hard, suites
            for module, name in ((suites, "time_cell"), (hard, "judge_all"), (judge, "advice"),
                                 (bench, "unheard_of")):
                assert not hasattr(module, name), name
            assert "harness.released" not in sys.modules
            """, cwd=SCRIPTS)

    def test_names_that_have_gone_still_work(self):
        self.succeed(sys.executable, "-c", f"""if True:
            import argparse, pathlib, bench, judge
            from unittest import mock
            from harness import explain, hard, pairs, programs, runner, suites, verdicts
            from harness.judging.control import plain_seconds
            scratch = pathlib.Path({str(self.scratch)!r})
            saved = pairs.find([pathlib.Path({str(SAMPLE)!r})])
            old = argparse.Namespace(hard=False, problem="subarray", command="true", source=None,
                                     exact=False, time_limit=None, memory_limit=99, output_limit=1)
            ((name, judgement),) = judge.judge_all(old, saved, scratch)
            assert (name, judgement.verdict) == ("sample", "WA")
            assert [each.grade for each in judge.failures(
                [("sample", "TLE"), ("hard/tiny", "AC"), ("hard/periodic", "TLE")], saved)
                ] == ["slow", "exercise"]
            advice = hard.advice("periodic", *saved, "TLE")
            assert hard.BEYOND_THE_EXERCISE["periodic"] in advice[-1]
            judge.print_result(name, judgement)
            judgement.print_details()
            solver = verdicts.Judge(["cat", str(saved[0].answer)], runner.Limits(), True, True)
            assert solver.test(saved[0].source, saved[0].answer.read_bytes()).verdict == "AC"
            assert programs.chosen_command(old, "subarray", scratch) == ["true"]
            assert programs.chosen_limits(old) == runner.Limits(2, 99, 1)
            assert explain.explain(b"1 1 1 5 5", b"DONE") == ["case 1: the match at 0 is missing"]
            assert list(suites.EXERCISE_ONLY) == ["near-misses"]
            assert bench.time_cell([]) == "time-out"
            with mock.patch.object(runner, "run", return_value=runner.Run(cpu_seconds=3.9)):
                assert plain_seconds(None, saved[0].source, scratch, 99) == 3.9
                chosen = programs.chosen_judge(old, "subarray", scratch, True)
                assert judge.fitted(chosen, old, scratch).limits.cpu_seconds == 8
            """, cwd=SCRIPTS)
