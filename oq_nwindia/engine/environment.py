"""What the engine's process is given of the user's variables and configuration."""

import configparser
import getpass
import os
from pathlib import Path

from oq_nwindia.errors import log

SERVER_USER = "openquake"  # the engine sends this user's jobs to a shared database server
STAND_IN_USER = "oq-nwindia-openquake"
# Any other OQ_ variable is held back, so that one which a later engine adds cannot thin a model.
_PASSED_ON = ("OQ_CONFIG_FILE", "OQ_DISTRIBUTE", "OQ_IMPORT_PATH", "OQ_NUM_CORES")
_OUR_PREFIX = "OQ_NWINDIA_"


def engine_environment(work: Path, workers: int | None) -> dict[str, str]:
    """Return the variables of a run that computes the whole model and keeps all in `work`."""
    plugins = [*os.environ.get("OQ_IMPORT_PATH", "").split(":"), "gsim_plugins"]
    variables = _harmless_variables() | {
        "CI": "1",  # or the engine asks GEM's server for its latest version
        "OQ_CONFIG_FILE": str(_write_configuration(work)),
        "OQ_DATADIR": str(work),
        "OQ_IMPORT_PATH": ":".join(dict.fromkeys(filter(None, plugins))),
        "PYTHONUNBUFFERED": "1",
        "TMPDIR": str(work / "tmp"),
    }
    if workers:
        variables["OQ_NUM_CORES"] = str(workers)
    if _is_server_user():
        log.warning(
            f"Unused: the user name '{SERVER_USER}', which would send the run to the engine's "
            "database server. It keeps a database of its own."
        )
        variables["LOGNAME"] = STAND_IN_USER  # the first place where Python looks for the name
    return variables


def _harmless_variables() -> dict[str, str]:
    """Return the user's variables, less those held back, which are named in a warning."""
    held_back = sorted(
        name
        for name in os.environ
        if name.startswith("OQ_") and not name.startswith(_OUR_PREFIX) and name not in _PASSED_ON
    )
    for name in held_back:
        log.warning(
            f"Unused: the environment variable {name}. It is kept from the engine, so that the run "
            "computes the whole model and has a database and results of its own."
        )
    return {name: value for name, value in os.environ.items() if name not in held_back}


def _is_server_user() -> bool:
    try:
        return getpass.getuser() == SERVER_USER
    except (KeyError, OSError):  # an account with no name
        return False


def _write_configuration(work: Path) -> Path:
    """Copy the user's OQ_CONFIG_FILE, which outranks their other files, with our own database."""
    settings = configparser.ConfigParser(interpolation=None)
    settings.read(os.path.expanduser(os.environ.get("OQ_CONFIG_FILE", "")), encoding="utf-8")  # noqa: PTH111
    settings.read_dict({"dbserver": {"file": str(work / "db.sqlite3"), "host": "127.0.0.1"}})
    path = work / "openquake.cfg"
    with path.open("w", encoding="utf-8") as file:
        settings.write(file)
    return path
