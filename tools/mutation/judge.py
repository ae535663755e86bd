"""Whether the shipped cases catch a mutant.

The cases run once, traced. Each mutant then gets a fork of this process, which runs only the cases that reach
its statement, and replays the steps of a case that the mutant cannot have changed.
"""

import gc
import os
import resource
import signal
import sys
import time
import warnings
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import dataclass, field
from functools import cache, partial
from importlib import import_module
from importlib.machinery import SourceFileLoader
from multiprocessing import RawValue
from pathlib import Path
from types import CodeType, FunctionType
from unittest.mock import patch

from mutants import Mutant

Lines = set[tuple[str, int]]
_OUTCOMES = ("survived", "mismatch", "error")
_MOST_MEMORY = 6 * 2**30


@dataclass
class Recording:
    folder: Path
    seconds: float = 0
    lines: Lines = field(default_factory=set)
    outside: Lines = field(default_factory=set)
    """Those run while reading, choosing and comparing, and not by a method's `compute`."""
    checked: list[object] = field(default_factory=list)
    computed: list[tuple[Lines, object]] = field(default_factory=list)


class Judge:
    def __init__(self, paths: list[Path], patterns: list[str]) -> None:
        warnings.simplefilter("ignore")
        self._files, self._sinks = {str(path) for path in paths}, []
        with self._tracing() as self._imported:
            self._cases, self._flow = map(
                import_module, ("equitrial.validation.cases", "equitrial.study.flow")
            )
            for path in paths:
                name = path.with_suffix("").as_posix().rpartition("/src/")[2].removesuffix("/__init__")
                import_module(name.replace("/", "."))
        self._functions = [each for each in gc.get_objects() if isinstance(each, FunctionType)]
        # No mutant changes how expected.yaml is read. `partial` hides this cache from `_forget`.
        self._cases.read_case = partial(cache(self._cases.read_case))
        folders = [each for each in self._cases.case_folders() if any(map(each.match, patterns))]
        self._recordings = [*map(self._record, folders)]
        self._catches: Counter[tuple[Path, Path]] = Counter()
        self._running = RawValue("i")
        gc.freeze()

    def outcome(self, mutant: Mutant) -> str:
        """One of `mismatch`, `error` and `timeout`, which are catches, or `survived` and `unreached`."""
        at_import = bool(mutant.lines & self._imported)
        reaching = [each for each in self._recordings if mutant.lines & each.lines]
        if at_import:
            using = [each for each in self._recordings if str(mutant.path) in dict(each.lines)]
            reaching = using or self._recordings
        if not reaching:
            return "unreached"
        self._running.value = 0
        # The likeliest to catch it, for their cost, go first.
        reaching = sorted(
            reaching, key=lambda each: each.seconds / (1 + self._catches[mutant.path, each.folder]) ** 2
        )
        if not (child := os.fork()):
            status = "error"
            try:
                resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))
                passes = (self._reimported if at_import else self._swapped)(mutant)
                passed = (self._in_time(passes, *each) for each in enumerate(reaching))
                status = "survived" if all(passed) else "mismatch"
            finally:
                os._exit(_OUTCOMES.index(status))
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        self._catches[mutant.path, reaching[self._running.value].folder] += status != 0
        return "timeout" if status == -signal.SIGPROF else _OUTCOMES[status] if status >= 0 else "error"

    def _in_time(self, passes: Callable[[Recording], bool], index: int, recording: Recording) -> bool:
        """The limit is on processor time, so that a busy machine catches no more than an idle one."""
        self._running.value = index
        signal.setitimer(signal.ITIMER_PROF, 3 + 5 * recording.seconds)
        return passes(recording)

    @contextmanager
    def _tracing(self) -> Iterator[Lines]:
        """The lines run meanwhile, but for those of a tracing within this one."""

        def line(frame, event, argument):
            if event == "line":
                self._sinks[-1].add((frame.f_code.co_filename, frame.f_lineno))
            return line

        self._sinks.append(set())
        sys.settrace(lambda frame, *_: line if frame.f_code.co_filename in self._files else None)
        try:
            yield self._sinks[-1]
        finally:
            self._sinks.pop()
            if not self._sinks:
                sys.settrace(None)

    def _record(self, folder: Path) -> Recording:
        recording, check, compute = Recording(folder), self._flow.check, self._flow.compute

        def checking(*arguments, **named):
            recording.checked.append(check(*arguments, **named))
            return deepcopy(recording.checked[-1])  # so that the recorded one has cached nothing

        def computing(*arguments, **named):
            with self._tracing() as lines:
                recording.computed.append((lines, compute(*arguments, **named)))
            return deepcopy(recording.computed[-1][1])

        _forget()
        start = time.process_time()
        with patch.multiple(self._flow, check=checking, compute=computing), self._tracing() as outside:
            if not _passes(self._cases, folder):
                sys.exit(f"The case {folder.name} fails with no mutant. Mend that first.")
        recording.seconds = time.process_time() - start
        recording.outside, recording.lines = (
            outside,
            outside.union(*(lines for lines, _ in recording.computed)),
        )
        return recording

    def _swapped(self, mutant: Mutant) -> Callable[[Recording], bool]:
        """Gives the loaded functions the mutant's code."""
        original = compile(mutant.tree, str(mutant.path), "exec")
        mutated = dict(zip(_nested(original), _nested(mutant.code()), strict=True))
        for function in self._functions:
            if function.__code__.co_filename == str(mutant.path):
                function.__code__ = mutated[function.__code__]
        _forget()

        def passes(recording: Recording) -> bool:
            if mutant.lines & recording.outside or not recording.checked:
                return _passes(self._cases, recording.folder)
            checked, computed, compute = iter(recording.checked), iter(recording.computed), self._flow.compute

            def computing(*arguments, **named):
                lines, result = next(computed)
                return compute(*arguments, **named) if mutant.lines & lines else result

            with patch.multiple(self._flow, check=lambda *_: next(checked), compute=computing):
                return _passes(self._cases, recording.folder)

        return passes

    def _reimported(self, mutant: Mutant) -> Callable[[Recording], bool]:
        """For a constant or a default, which others may have copied."""
        for name in _ours():
            del sys.modules[name]
        get_code = SourceFileLoader.get_code
        SourceFileLoader.get_code = lambda loader, name: (
            mutant.code() if loader.path == str(mutant.path) else get_code(loader, name)
        )
        cases = import_module(self._cases.__name__)
        return lambda recording: _passes(cases, recording.folder)


def _passes(cases, folder: Path) -> bool:
    return all(outcome.status != "mismatch" for outcome in cases.run_case(folder))


def _nested(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _nested(constant)


def _ours() -> list[str]:
    return [name for name in sys.modules if name.partition(".")[0] == "equitrial"]


def _forget() -> None:
    """A cached result would hide the lines behind it."""
    for name in _ours():
        for member in list(vars(sys.modules[name]).values()):
            if hasattr(member, "cache_clear") and not isinstance(member, type):
                member.cache_clear()
