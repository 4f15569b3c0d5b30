"""Writing a file so that its old self survives any failure."""

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from gost_threads.messages import Message, files
from gost_threads.sheets.errors import FileError

_WINDOWS_DISK_FULL = (39, 112)


@contextmanager
def replacing(target: Path) -> Iterator[BinaryIO]:
    """Write beside `target`, and take its place in one step once all is on the disk."""
    real = Path(os.path.realpath(target))
    if real.is_dir():
        raise FileError(files.IS_FOLDER(path=target))
    if not real.parent.is_dir():
        raise FileError(files.NO_FOLDER(path=target, folder=target.parent))
    # "~$" keeps a leftover from a killed run out of Excel's sight, and out of a folder's inputs.
    temporary = real.with_name(f"~${real.name[:80]}.{os.urandom(4).hex()}.tmp")
    try:
        if real.exists() and not os.access(real, os.W_OK):
            raise PermissionError
        with open(temporary, "xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):  # there may be no old file, or no modes on this disk
            shutil.copymode(real, temporary)
        os.replace(temporary, real)
    except OSError as error:
        raise FileError(write_failure(target, error)) from error
    finally:
        with suppress(OSError):
            temporary.unlink()


def write_bytes(target: Path, content: bytes) -> None:
    with replacing(target) as file:
        file.write(content)


def write_failure(target: Path, error: OSError) -> Message:
    if isinstance(error, PermissionError):
        return files.LOCKED(path=target)
    if error.errno == errno.ENOSPC or getattr(error, "winerror", None) in _WINDOWS_DISK_FULL:
        return files.DISK_FULL(path=target)
    return files.CANNOT_WRITE(path=target, reason=error.strerror or error)
