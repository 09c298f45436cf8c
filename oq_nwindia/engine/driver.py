"""The process in which the engine runs: `python -m oq_nwindia.engine.driver WORK SIZE JOB.ini...`.

Job number n leaves WORK/n.hdf5 and WORK/n.json. When standard input closes, as it does if the
parent dies, this process ends together with its workers.
"""

import gc
import json
import logging
import os
import signal
import sys
import threading
from contextlib import nullcontext
from pathlib import Path
from types import SimpleNamespace

from oq_nwindia.engine.environment import SERVER_USER, STAND_IN_USER
from oq_nwindia.engine.forked_pool import forked_pool
from oq_nwindia.engine.loopback import LOOPBACK, is_one_machine, listen_on_loopback_only
from oq_nwindia.engine.worker_pool import private_pool

_ALLOCATIONS_BETWEEN_COLLECTIONS = 50_000  # the engine makes objects by the million


def _end_with_parent() -> None:
    import psutil

    os.read(0, 1)
    for child in psutil.Process().children(recursive=True):
        child.kill()
    os.killpg(0, signal.SIGKILL)


def _keep_to_this_machine(mode: str) -> None:
    """Listen on loopback and send there. The engine reads its hosts once, so this comes first."""
    from openquake.baselib import config

    listen_on_loopback_only()
    config.dbserver["receiver_host"] = LOOPBACK
    if mode == "zmq":
        first_host, *_ = config.zworkers.host_cores.split(",")
        _, cores = first_host.split()
        config.zworkers["host_cores"] = f"{LOOPBACK} {cores}"


def _keep_ssh_login() -> None:
    """Log in to a cluster's machines under the user's real name, not its stand-in."""
    from openquake.baselib import workerpool

    if os.environ.get("LOGNAME") == STAND_IN_USER:
        workerpool.getpass = SimpleNamespace(getuser=lambda: SERVER_USER)


def main(work: Path, size: str, jobs: list[str]) -> None:
    """Run the jobs in turn."""
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.disable()  # importing makes no garbage worth looking for
    logging.basicConfig(level=logging.INFO, format="[%(asctime)s %(levelname)s] %(message)s")
    from openquake.baselib import config

    mode = os.environ.get("OQ_DISTRIBUTE", config.distribution.oq_distribute)
    if size == "small" and mode == "processpool":
        os.environ["OQ_DISTRIBUTE"] = "no"  # starting workers would take longer
    is_local = is_one_machine(mode, config.zworkers.host_cores, config.dbserver.receiver_host)
    if is_local:
        _keep_to_this_machine(mode)
    else:
        _keep_ssh_login()

    from openquake.commonlib import dbapi
    from openquake.engine.engine import create_jobs, run_jobs
    from openquake.server.db.actions import upgrade_db

    from oq_nwindia.engine.batching import install_shortcuts
    from oq_nwindia.engine.datastore import tree_paths

    install_shortcuts()
    gc.enable()
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    with forked_pool():
        upgrade_db(dbapi.db)
        for number, ini in enumerate(jobs):
            with private_pool() if is_local and mode == "zmq" else nullcontext():
                [job] = run_jobs(create_jobs([ini], "info"))
            result = work / f"{number}.hdf5"
            result.symlink_to(job.get_job().ds_calc_dir + ".hdf5")
            result.with_suffix(".json").write_text(
                json.dumps([vars(path) for path in tree_paths(result)])
            )


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2], sys.argv[3:])
