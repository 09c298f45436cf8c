"""Runs the command in a fork of a process that has made its imports, which take up to ten seconds."""

import multiprocessing
import os
import subprocess
import sys
import tempfile
from pathlib import Path

_SERVER = multiprocessing.get_context("forkserver")
_SERVER.set_forkserver_preload(
    [
        "openquake.hazardlib",
        "oq_nwindia.cli.main",
        *(f"oq_nwindia.workflows.{name}" for name in ("map_run", "site_run", "export", "verify")),
    ]
)


def run_warm(arguments):
    with tempfile.TemporaryDirectory() as folder:
        streams = [Path(folder) / name for name in ("out", "err")]
        process = _SERVER.Process(
            target=_main, args=(arguments, dict(os.environ), Path.cwd(), streams)
        )
        process.start()
        process.join()
        texts = [stream.read_text(encoding="utf-8") for stream in streams]
    return subprocess.CompletedProcess(arguments, process.exitcode, *texts)


def _main(arguments, environment, folder, streams):
    from oq_nwindia.cli.main import main

    os.environ.clear()
    os.environ.update(environment)
    os.chdir(folder)
    for number, stream in enumerate(streams, 1):
        os.dup2(os.open(stream, os.O_WRONLY | os.O_CREAT), number)
    sys.argv = ["oq-nwindia", *arguments]
    multiprocessing.set_start_method(None, force=True)  # as in a process of its own
    main()
