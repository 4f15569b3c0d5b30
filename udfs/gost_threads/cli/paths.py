"""Which files a command reads, and where its results go. An input is never overwritten unasked."""

import os
from pathlib import Path

from gost_threads.messages import cli as words
from gost_threads.sheets.atomic import write_failure
from gost_threads.sheets.errors import FileError

_RESULT_MARK = "-threads"
_SPREADSHEETS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".csv", ".tsv")


def beside(source: Path, mark: str, suffix: str) -> Path:
    """`parts.xls` gives `parts-threads.xlsx`."""
    return source.parent / f"{source.stem}{mark}{suffix}"


def check_not_input(target: Path, *inputs: Path | None) -> None:
    if target.exists() and any(each and each.exists() and target.samefile(each) for each in inputs):
        raise FileError(words.WOULD_OVERWRITE(path=target))


def output_file(
    given: Path | None, default: Path, suffixes: tuple[str, ...], *inputs: Path | None
) -> Path:
    """From `-o`, which may also name an existing folder."""
    target = default if given is None else given / default.name if given.is_dir() else given
    if target.suffix.lower() not in suffixes:
        raise FileError(words.BAD_SUFFIX(path=target, choices=list(suffixes)))
    check_not_input(target, *inputs)
    return target


def make_folder(folder: Path) -> Path:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FileError(write_failure(folder, error)) from error
    return folder


class Batch:
    """The inputs of `bom`, and the output for each."""

    def __init__(
        self, named: list[Path], output: Path | None, tables: Path | None, *, in_place: bool
    ) -> None:
        found = (source for path in named for source in _expand(path, tables))
        self.sources = list({os.path.realpath(source): source for source in found}.values())
        self._output, self._tables, self._in_place = output, tables, in_place
        self._written: set[Path] = set()
        is_many = len(self.sources) > 1 or named[0].is_dir()
        if output and is_many:
            if output.suffix.lower() in _SPREADSHEETS and not output.is_dir():
                raise FileError(words.NEEDS_FOLDER(path=output))
            make_folder(output)

    def target(self, source: Path, natural_suffix: str, suffixes: tuple[str, ...]) -> Path:
        if self._in_place:
            if natural_suffix.lower() != source.suffix.lower():
                raise FileError(words.NOT_IN_PLACE(path=source))
            return output_file(None, source, suffixes, self._tables)
        default = beside(source, _RESULT_MARK, natural_suffix)
        target = output_file(self._output, default, suffixes, *self.sources, self._tables)
        if target in self._written:
            raise FileError(words.SAME_OUTPUT(path=target))
        self._written.add(target)
        return target


def _expand(path: Path, tables: Path | None) -> list[Path]:
    """The spreadsheets of a folder, or of a mask: cmd.exe leaves those to the program."""
    if path.is_dir():
        inside = sorted(path.iterdir())
    elif not path.exists() and any(sign in path.name for sign in "*?"):
        inside = sorted(path.parent.glob(path.name))
    else:
        return [path]
    found = [
        each
        for each in inside
        if each.is_file()
        and each.suffix.lower() in _SPREADSHEETS
        and not each.name.startswith(("~$", "."))
        and not each.stem.endswith(_RESULT_MARK)
        and not (tables and each.samefile(tables))
    ]
    if not found:
        raise FileError(words.NO_FILES(path=path))
    return found
