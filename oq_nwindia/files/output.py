"""Putting results in place without ever losing a file.

A command writes into a hidden staging folder and moves the files to their names only when all are
whole. A manifest holds the checksum of each file that a command has put there. Only a file that
still has that checksum is ever replaced or removed, and only by the same command.

What the engine computed waits in the staging folder's `calculation`, and is not moved with the
rest. If the command fails once that exists, the staging folder is kept under a plain name.
"""

import errno
import fcntl
import hashlib
import itertools
import json
import os
import shutil
import signal
import threading
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from oq_nwindia.errors import DiskFullError, EngineError, InputError, InternalError, some

MANIFEST = ".oq-nwindia.json"
CALCULATION = "calculation"
NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_Manifest = dict[str, dict[str, list[str]]]  # command -> file -> checksums that it may have


def checksum(path: Path) -> str:
    """Return a file's SHA-256."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@contextmanager
def staged_folder(folder: Path, command: str, expected: Iterable[str] = ()) -> Iterator[Path]:
    """Yield an empty folder whose files go to `folder` if the block succeeds.

    `expected` names files that will be written, so that a clash is refused before the work.
    """
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder}: is a file, not a folder. Choose another --out.")
    is_new = not folder.exists()
    try:
        with _stage(folder, command) as stage:
            refuse_clashes(folder, command, expected)
            with _keeping_calculation(stage / "new", folder):
                yield stage / "new"
                with _locked(folder, wait=True), _uninterrupted():
                    _publish(stage, folder, command)
    except OSError as error:
        if error.errno in NO_ROOM:  # its own file name is a hidden one, or the source of a copy
            raise DiskFullError(error.errno, error.strerror, str(folder)) from error
        raise
    finally:
        if is_new:
            with suppress(OSError):
                folder.rmdir()


def refuse_clashes(folder: Path, command: str, names: Iterable[str]) -> None:
    """Refuse names that a command could not write into a folder without harm to another file."""
    _refuse_clashes(folder, names, _read_manifest(folder).get(command, {}))


def file_names(folder: Path) -> list[str]:
    """Return the files under a folder, as paths from it."""
    files = (path for path in folder.rglob("*") if path.is_file())
    return [path.relative_to(folder).as_posix() for path in sorted(files)]


@contextmanager
def staged_file(path: Path) -> Iterator[Path]:
    """Yield a path to write, which becomes `path` if the block succeeds; so do files beside it."""
    if path.is_dir():
        raise InputError(f"{path}: is a folder. Give --out a file name.")
    with staged_folder(path.parent, f"file {path.name}", [path.name]) as stage:
        yield stage / path.name


@contextmanager
def _stage(folder: Path, command: str) -> Iterator[Path]:
    """Yield a command's hidden folder, with an empty `new` in it, and remove it afterwards."""
    stage = folder / f".oq-nwindia-{hashlib.sha256(command.encode()).hexdigest()[:8]}.partial"
    try:
        stage.mkdir(parents=True, exist_ok=True)
    except (NotADirectoryError, PermissionError) as error:
        raise InputError(f"{folder}: {error.strerror}. Choose another --out.") from None
    with _locked(stage, wait=False):
        try:
            shutil.rmtree(stage / "new", ignore_errors=True)  # left by a run that was killed
            (stage / "new").mkdir()
            yield stage
        finally:
            shutil.rmtree(stage, ignore_errors=True)


@contextmanager
def _keeping_calculation(work: Path, folder: Path) -> Iterator[None]:
    """If the block fails after the engine has finished, keep `work`, and note where on the error.

    A full disk needs the room back, and an interrupt is no failure.
    """
    try:
        yield
    except Exception as error:
        is_full = isinstance(error, OSError) and error.errno in NO_ROOM
        if is_full or not (work / CALCULATION).is_dir():
            raise
        note = f"The finished calculation is kept in {_keep(work, folder)}."
        if isinstance(error, InputError | EngineError | InternalError | OSError):
            error.add_note(note)
            raise
        crash = InternalError(f"Writing the results failed ({type(error).__name__}: {error}).")
        crash.add_note(note)
        raise crash from error


def _keep(work: Path, folder: Path) -> Path:
    with _uninterrupted():
        names = (folder / f"kept-calculation-{number}" for number in itertools.count(1))
        with _locked(folder, wait=True):
            kept = work.rename(next(name for name in names if not os.path.lexists(name)))
        with suppress(OSError):
            (kept / "failure.txt").write_text(traceback.format_exc(), encoding="utf-8")
    return kept


@contextmanager
def _locked(folder: Path, wait: bool) -> Iterator[None]:
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
        except BlockingIOError:
            raise InputError(
                f"{folder.parent}: another oq-nwindia command is writing there. "
                "Wait for it, or choose another --out."
            ) from None
        yield
    finally:
        os.close(descriptor)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Ignore requests to stop during the moment in which files are moved."""
    on_main_thread = threading.current_thread() is threading.main_thread()
    stops = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP) if on_main_thread else ()
    handlers = {number: signal.signal(number, signal.SIG_IGN) for number in stops}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)


def _read_manifest(folder: Path) -> _Manifest:
    try:
        return dict(json.loads((folder / MANIFEST).read_text(encoding="utf-8"))["files"])
    except (FileNotFoundError, KeyError, TypeError, ValueError):
        return {}


def _is_ours(folder: Path, name: str, ours: dict[str, list[str]]) -> bool:
    path = folder / name
    inside = path.resolve() == folder.resolve() / name
    return inside and name in ours and path.is_file() and checksum(path) in ours[name]


def _refuse_clashes(folder: Path, names: Iterable[str], ours: dict[str, list[str]]) -> None:
    names = list(dict.fromkeys(names))
    parents = sorted({parent for name in names for parent in Path(name).parents})
    clashes = [
        name
        for name in names
        if os.path.lexists(folder / name) and not _is_ours(folder, name, ours)
    ]
    clashes += [
        parent.as_posix()
        for parent in parents
        if os.path.lexists(folder / parent) and not (folder / parent).is_dir()
    ]
    if clashes:
        raise InputError(
            f"{folder}: will not overwrite {some(clashes)}, which this command did not write or "
            "which changed since. Move it away, or choose another --out."
        )
    for path in (folder / parent for parent in parents):
        if path.is_dir() and not os.access(path, os.W_OK | os.X_OK):
            raise InputError(f"{path}: cannot be written to. Allow it, or choose another --out.")


def _publish(stage: Path, folder: Path, command: str) -> None:
    source = stage / "new"
    names = [name for name in file_names(source) if not name.startswith(f"{CALCULATION}/")]
    new = {name: [checksum(source / name)] for name in names}
    manifest = _read_manifest(folder)
    old = manifest.get(command, {})
    either = {name: old.get(name, []) + new.get(name, []) for name in old | new}
    _refuse_clashes(folder, new, either)
    # All that needs disk space comes first. While files move, either version counts as ours.
    for label, entries in (("during", either), ("after", new)):
        document = {"format_version": 1, "files": manifest | {command: entries}}
        (stage / label).write_text(json.dumps(document, indent=1) + "\n", encoding="utf-8")
    for name in new:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
    (stage / "during").replace(folder / MANIFEST)
    for name in new:
        (source / name).replace(folder / name)
    for name in old.keys() - new.keys():
        if _is_ours(folder, name, old):
            (folder / name).unlink()
    (stage / "after").replace(folder / MANIFEST)
