"""Installing the add-in for one user: a single file in the folder that Excel loads at start."""

import os
from pathlib import Path

from gost_threads.excel.build import ADD_IN, build_add_in
from gost_threads.excel.modules import Binding
from gost_threads.messages import hosts as words
from gost_threads.sheets.atomic import write_bytes, write_failure
from gost_threads.sheets.errors import FileError


def installed_path() -> Path | None:
    """None where there is no Windows profile."""
    profile = os.environ.get("APPDATA")
    return Path(profile, "Microsoft", "Excel", "XLSTART", ADD_IN) if profile else None


def _required_path() -> Path:
    path = installed_path()
    if path is None:
        raise FileError(words.WINDOWS_ONLY())
    return path


def install(binding: Binding) -> Path:
    path = _required_path()
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FileError(write_failure(path, error)) from error
    write_bytes(path, build_add_in(binding))
    return path


def uninstall() -> bool:
    """False if there was nothing to remove."""
    path = _required_path()
    try:
        path.unlink()
    except FileNotFoundError:
        return False
    except OSError as error:
        raise FileError(write_failure(path, error)) from error
    return True
