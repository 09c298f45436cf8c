"""Putting results in place without ever losing a file.

A command writes into a hidden staging folder and moves the files to their names only when all are
whole. A manifest holds the checksum of each file that a command has put there. Only a file that
still has that checksum is ever replaced or removed, and only by the same command.
"""

import fcntl
import hashlib
import json
import os
import shutil
import signal
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from oq_nwindia.errors import InputError, some

MANIFEST = ".oq-nwindia.json"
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
    stage = folder / f".oq-nwindia-{hashlib.sha256(command.encode()).hexdigest()[:8]}.partial"
    try:
        stage.mkdir(parents=True, exist_ok=True)
    except (NotADirectoryError, PermissionError) as error:
        raise InputError(f"{folder}: {error.strerror}. Choose another --out.") from None
    with _locked(stage, wait=False):
        try:
            shutil.rmtree(stage / "new", ignore_errors=True)  # left by a run that was killed
            (stage / "new").mkdir()
            _refuse_clashes(folder, expected, _read_manifest(folder).get(command, {}))
            yield stage / "new"
            with _locked(folder, wait=True), _uninterrupted():
                _publish(stage, folder, command)
        finally:
            shutil.rmtree(stage, ignore_errors=True)
            if is_new:
                with suppress(OSError):
                    folder.rmdir()


@contextmanager
def staged_file(path: Path) -> Iterator[Path]:
    """Yield a path to write, which becomes `path` if the block succeeds; so do files beside it."""
    if path.is_dir():
        raise InputError(f"{path}: is a folder. Give --out a file name.")
    with staged_folder(path.parent, f"file {path.name}", [path.name]) as stage:
        yield stage / path.name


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
    clashes = [
        name
        for name in names
        if (os.path.lexists(folder / name) and not _is_ours(folder, name, ours))
        or any((folder / parent).is_file() for parent in Path(name).parents)
    ]
    if clashes:
        raise InputError(
            f"{folder}: will not overwrite {some(clashes)}, which this command did not write or "
            "which changed since. Move it away, or choose another --out."
        )


def _publish(stage: Path, folder: Path, command: str) -> None:
    source = stage / "new"
    files = sorted(path for path in source.rglob("*") if path.is_file())
    new = {path.relative_to(source).as_posix(): [checksum(path)] for path in files}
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
