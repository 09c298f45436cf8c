"""Keeping a run on one machine off the network.

The engine listens on every interface and unpickles what arrives, and has no setting for the
address. These functions act inside the engine's processes; `exposure` checks them from outside.
"""

import ipaddress
import re
import socket
from typing import Any

LOOPBACK = "127.0.0.1"
_EVERY_INTERFACE = re.compile(r"^tcp://(0\.0\.0\.0|\*):")


def is_one_machine(mode: str, host_cores: str, receiver_host: str) -> bool:
    """Return whether the engine's settings of these names leave every other machine out.

    >>> is_one_machine("zmq", "127.0.0.1 -1", "")
    True
    """
    if mode != "zmq":
        return mode != "slurm"
    hosts = [entry.split()[0] for entry in host_cores.split(",") if entry.strip()]
    return bool(hosts) and all(map(_is_loopback, [*hosts, receiver_host or LOOPBACK]))


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(socket.gethostbyname(host)).is_loopback
    except OSError:
        return False


def listen_on_loopback_only() -> None:
    """Make each zmq socket of this process that asks for every interface take loopback instead."""
    import zmq

    bind = zmq.Socket.bind

    def bind_to_loopback(self: Any, addr: str) -> Any:
        return bind(self, _EVERY_INTERFACE.sub(f"tcp://{LOOPBACK}:", addr))

    zmq.Socket.bind = bind_to_loopback  # type: ignore[method-assign]
