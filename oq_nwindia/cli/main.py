"""The `oq-nwindia` command, and how it ends."""

import errno
import io
import os
import signal
import sys
from typing import Annotated, Any, NoReturn

import typer

from oq_nwindia import __version__
from oq_nwindia.cli import catalogue, design, gmpe, hazard, results
from oq_nwindia.cli.terminal import show_messages
from oq_nwindia.errors import EngineError, InputError, ServiceError

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
for command in (
    hazard.run,
    hazard.build,
    hazard.init,
    design.site,
    design.spectrum,
    design.amplify,
    results.compare,
    results.export,
    results.verify,
):
    app.command()(command)
app.add_typer(catalogue.app, name="catalogue")
app.add_typer(gmpe.app, name="gmpe")


def _print_version(asked: bool) -> None:
    if asked:
        print(f"oq-nwindia {__version__}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool,
        typer.Option(
            "--version", help="Print the version.", callback=_print_version, is_eager=True
        ),
    ] = False,
) -> None:
    """Seismic hazard of northwest India with the OpenQuake engine."""


def _fail(message: object, status: int) -> NoReturn:
    print(f"Error: {message}", file=sys.stderr)
    sys.exit(status)


def _stop(number: int, _frame: Any) -> NoReturn:
    print("Stopped. Earlier results are as they were.", file=sys.stderr)
    sys.exit(128 + number)


def main() -> None:
    """Run a command. Bad input exits with status 2, and any other failure with 1."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its idle threads only spin
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # for names that a locale cannot print
    show_messages()
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        if number != signal.SIGHUP or signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
            signal.signal(number, _stop)
    try:
        app(prog_name="oq-nwindia")
    except InputError as error:
        _fail(error, 2)
    except (EngineError, ServiceError) as error:
        _fail(error, 1)
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            _fail(f"{place}{error.strerror}. Earlier results are as they were; free some space.", 1)
        _fail(f"{place}{error.strerror or error}. Check the path and its permissions.", 2)
