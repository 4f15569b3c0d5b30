"""Installing the extension with LibreOffice's own `unopkg`."""

import os
import tempfile
from pathlib import Path

from gost_threads.calc import office
from gost_threads.calc.extension import IDENTIFIER, build_extension
from gost_threads.core.tables import Tables


def profile_options(profile: Path) -> list[str]:
    """For `unopkg` and `soffice` alike: keep all that they write, even as root, in one folder."""
    folder = profile.resolve()
    return [
        f"-env:UserInstallation={folder.as_uri()}",
        f"-env:UNO_SHARED_PACKAGES_CACHE={(folder / 'shared').as_uri()}",
    ]


def _unopkg(command: str, profile: Path | None, *arguments: str) -> str:
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0  # who may only install for all users
    options = [*["--shared"] * is_root, *(profile_options(profile) if profile else [])]
    return office.run("unopkg", command, *options, *arguments)


def install(language: str, tables: Tables, profile: Path | None = None) -> None:
    with tempfile.TemporaryDirectory(prefix="gost-threads-") as folder:
        extension = Path(folder, "gost-threads.oxt")
        extension.write_bytes(build_extension(language, tables))
        _unopkg("add", profile, "--force", str(extension))


def is_installed(profile: Path | None = None) -> bool:
    return IDENTIFIER in _unopkg("list", profile)


def uninstall(profile: Path | None = None) -> bool:
    """False if there was nothing to remove."""
    if not is_installed(profile):
        return False
    _unopkg("remove", profile, IDENTIFIER)
    return True
