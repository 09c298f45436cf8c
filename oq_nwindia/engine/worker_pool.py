"""The zmq workers of a run on one machine: `python -m oq_nwindia.engine.worker_pool PORT CORES`.

A pool that the engine started would listen on every interface. It starts none if one is running.
"""

import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from oq_nwindia.engine.loopback import LOOPBACK, listen_on_loopback_only


@contextmanager
def private_pool() -> Iterator[None]:
    """Start a pool for one job, on a port of its own, and point the engine's settings at it."""
    from openquake.baselib import config
    from openquake.baselib.general import socket_ready

    with socket.create_server((LOOPBACK, 0)) as probe:
        _, port = probe.getsockname()
    config.zworkers["ctrl_port"] = str(port)
    _, cores = config.zworkers.host_cores.split()
    pool = subprocess.Popen([sys.executable, "-P", "-m", __name__, str(port), cores])
    while not socket_ready((LOOPBACK, port)):
        if pool.poll() is not None:
            raise RuntimeError(f"the zmq workers ended at once, with status {pool.returncode}")
        time.sleep(0.1)
    try:
        yield
    finally:
        pool.terminate()  # the engine has by now told it to end its workers
        pool.wait()


def main(port: int, cores: int) -> None:
    """Serve tasks until the engine says to stop."""
    listen_on_loopback_only()
    from openquake.baselib.workerpool import WorkerPool

    WorkerPool(port, cores).start()


if __name__ == "__main__":
    main(port=int(sys.argv[1]), cores=int(sys.argv[2]))
