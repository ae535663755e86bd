"""Running a command line in a process of its own, without importing the dependencies again for each."""

import multiprocessing
import os
import sys
import tempfile
from collections.abc import Mapping
from importlib.metadata import distribution
from multiprocessing import forkserver
from pathlib import Path
from typing import Any
from unittest.mock import patch

from equitrial.commands import ONE_THREAD

# Not matplotlib, whose import would write its cache to the user's home.
_SLOW = [
    *("equitrial.cli", "equitrial.methods.ttest", "equitrial.pipeline.publishing", "equitrial.report.pdf"),
    *("pandera.backends.pandas.builtin_checks", "pyarrow.parquet", "snakemake.api", "weasyprint"),
]
_FORKS = sys.platform == "linux"  # elsewhere, forking a process that holds numpy is not safe
_CONTEXT: Any = multiprocessing.get_context("forkserver" if _FORKS else "spawn")


def enter(arguments: list[str], folder: Path, environment: Mapping[str, str]) -> tuple[int | None, str]:
    """The exit status of `equitrial ARGUMENTS` in this folder, and all that it printed."""
    said = folder / ".said"
    process = _CONTEXT.Process(target=_command, args=(arguments, folder, environment, said))
    process.start()
    process.join()
    return process.exitcode, said.read_text(errors="replace")


def prepare() -> None:
    """Starts the imports. The safe path keeps a file in the user's folder from passing for a module."""
    if _FORKS:
        with patch.dict(os.environ, ONE_THREAD, PYTHONSAFEPATH="1"):
            forkserver.set_forkserver_preload(_SLOW)
            forkserver.ensure_running()


def _command(arguments: list[str], folder: Path, environment: Mapping[str, str], said: Path) -> None:
    with said.open("wb") as file:
        for stream in (1, 2):
            os.dup2(file.fileno(), stream)
    os.chdir(folder)
    os.environ.update(environment)
    tempfile.tempdir, sys.argv = None, ["equitrial", *arguments]
    distribution("equitrial").entry_points["equitrial"].load()()  # as the installed command does
