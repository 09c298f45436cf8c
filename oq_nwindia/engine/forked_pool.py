"""Workers that share the driver's imports, where each of the engine's own would take 7 s for them.

The engine starts fresh processes since it may hold files, sockets and locks by then. Here they are
forked before the first job, when it holds none, and are kept for all jobs.
"""

import gc
import multiprocessing
import sys
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def forked_pool() -> Iterator[None]:
    """Give the engine its pool of processes, if it is to have one and forking is safe here."""
    from openquake.baselib import parallel

    if sys.platform != "linux" or parallel.oq_distribute() != "processpool":
        yield
        return
    starmap, shut_down, spawning = parallel.Starmap, parallel.Starmap.shutdown, parallel.mp_context
    gc.freeze()  # or collections would copy the shared pages into each worker
    parallel.mp_context = multiprocessing.get_context("fork")
    starmap.init()
    parallel.mp_context = spawning
    starmap.shutdown = lambda: None
    try:
        yield
    finally:
        shut_down()
