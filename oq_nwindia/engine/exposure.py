"""Watching a run's own sockets, so that it is never open to the network without saying so."""

import ipaddress
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import psutil

from oq_nwindia.errors import log

_FIRST_PAUSE, _LONGEST_PAUSE = 0.25, 5.0  # s; looking is costly, so a long run does it less often


@contextmanager
def warning_if_exposed(pid: int) -> Iterator[None]:
    """Warn once if, during the block, a process or a descendant listens beyond loopback."""
    finished = threading.Event()
    watcher = threading.Thread(target=_watch, args=(pid, finished), daemon=True)
    watcher.start()
    try:
        yield
    finally:
        finished.set()
        watcher.join()


def _watch(pid: int, finished: threading.Event) -> None:
    pause = _FIRST_PAUSE
    while not finished.wait(pause):
        pause = min(1.1 * pause, _LONGEST_PAUSE)
        if address := next(_exposed_addresses(pid), None):
            log.warning(
                f"The engine listens on {address}, and whoever can reach it can run code as you. "
                "A cluster needs this, so keep it behind a firewall. On one machine it means that "
                "oq-nwindia cannot keep this version of the engine on loopback."
            )
            return


def _exposed_addresses(pid: int) -> Iterator[str]:
    for process in _family(pid):
        # psutil 6 renamed the method
        connections = getattr(process, "net_connections", None) or process.connections
        with suppress(psutil.Error):  # it has just ended
            for connection in connections("tcp"):
                if connection.status == psutil.CONN_LISTEN:
                    address = ipaddress.ip_address(connection.laddr.ip)
                    if not address.is_loopback:
                        yield str(address)


def _family(pid: int) -> list[psutil.Process]:
    try:
        parent = psutil.Process(pid)
        return [parent, *parent.children(recursive=True)]
    except psutil.NoSuchProcess:
        return []
