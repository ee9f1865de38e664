"""What one demo needs to itself: a data folder and a port."""

import fcntl
import secrets
import socket
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from demo.embedded import CannotStart

LOOPBACK = "127.0.0.1"


@contextmanager
def data_folder(folder: Path) -> Iterator[None]:
    try:
        (folder / "logs").mkdir(parents=True, exist_ok=True)
        lock = (folder / "demo.lock").open("w")
    except OSError as error:
        raise CannotStart(
            f"The data folder {folder} cannot be written: {error.strerror}. Name another with --data."
        ) from error
    with lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError as error:
            raise CannotStart(
                f"Another demo is running in {folder}. Stop it, or name another folder with --data."
            ) from error
        yield


def secret_key(folder: Path) -> str:
    """It is kept so that logins outlive a restart."""
    path = folder / "secret-key"
    path.touch(mode=0o600)
    if not path.read_text():
        path.write_text(secrets.token_urlsafe(50))
    return path.read_text()


@contextmanager
def port(number: int) -> Iterator[socket.socket]:
    """A socket that holds the port, and refuses every connection until the web server takes it over."""
    with socket.socket() as held:
        # The port of a demo that has just stopped may be used again, but this one's may not.
        held.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            held.bind((LOOPBACK, number))
        except OSError as error:
            raise CannotStart(
                f"Port {number} cannot be used: {error.strerror}. Choose another with --port."
            ) from error
        held.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 0)
        yield held
