"""The `oq-nwindia` command, and how it ends."""

import io
import os
import signal
import sys
from typing import Annotated, Any, NoReturn

import typer

from oq_nwindia import __version__
from oq_nwindia.cli import catalogue, design, gmpe, hazard, results, simulate
from oq_nwindia.cli.help import command
from oq_nwindia.cli.messages import show_messages
from oq_nwindia.errors import DiskFullError, EngineError, InputError, InternalError, ServiceError
from oq_nwindia.files.output import NO_ROOM

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,  # the boxed help names Python's types, and breaks words to fit
)
for function, example in (
    (hazard.run, "run cities --vs30 760 --out cities"),
    (hazard.build, "build cities --portable --out job"),
    (hazard.init, "init cities --out my_study"),
    (design.site, "site --city Mussoorie --vs30 400 --out mussoorie"),
    (design.spectrum, "spectrum --pga 0.3 --sa02 0.7 --sa1 0.25"),
    (design.amplify, "amplify --vs30 400 --pga1100 0.1"),
    (simulate.simulate, "simulate --magnitude 7.5 --distance 40 --count 7 --out motions"),
    (results.compare, "compare first_run second_run --out comparison"),
    (results.export, "export results --format geopackage"),
    (results.verify, "verify --quick --out verification"),
):
    command(app, example)(function)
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


def _fail(error: Exception, status: int, message: str = "") -> NoReturn:
    print(f"Error: {message or error}", *getattr(error, "__notes__", ()), file=sys.stderr)
    sys.exit(status)


def _no_room(error: OSError) -> str:
    """Only a DiskFullError names the output: a failed copy names the file that it read."""
    place = f"in {error.filename}" if isinstance(error, DiskFullError) else "for the output"
    return (
        f"There is no room {place} ({error.strerror}). Earlier results are as they were; "
        "free some space."
    )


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
    except (EngineError, InternalError, ServiceError) as error:
        _fail(error, 1)
    except OSError as error:
        if error.errno in NO_ROOM:
            _fail(error, 1, _no_room(error))
        place = f"{error.filename}: " if error.filename else ""
        _fail(error, 2, f"{place}{error.strerror or error}. Check the path and its permissions.")
