import os
import subprocess
import sys

import pytest

from tests.support.files import change_m10_bar, column, edit_tables, make_workbook

BOLT = [["Наименование"], ["Болт М10"]]


def test_show(run):
    code, said = run("show", "Болт", "М10", "--material", "вязкий")
    assert code == 0
    for part in (
        "M10-6g, external thread",
        "9.968",
        "bar Ø9,76 -0,19",
        "10.293",
        "6g (1)",
        "3 to 5 parts",
    ):
        assert part in said


@pytest.mark.parametrize(
    ("arguments", "code", "part"),
    [
        (["show", "M10-6g", "--material", "Д16Т"], 1, "Refused"),
        (["show", "M2-7H"], 2, "table 4"),
        (["--lang", "ru", "show", "M80"], 2, "Ошибка: у M80"),
        (["show", "M10", "--tables", "none.xlsx"], 2, "no such file"),
        (["bom", "none.xlsx"], 2, "no such file"),
        (["bom", "--lang=ru", "--help"], 0, "столбец резьб"),
        (["--lang", "ru", "card", "Мои", "детали.xlsx"], 2, "возьмите в кавычки"),
        (["excel"], 2, "gost-threads excel --help"),
        ([], 2, "Exit code"),
    ],
)
def test_exit_codes(run, arguments, code, part):
    done, said = run(*arguments)
    assert (done, part in said) == (code, True), said


def test_a_cp866_console():
    environment = os.environ | {"PYTHONIOENCODING": "cp866"}
    command = [sys.executable, "-m", "gost_threads", "show", "М10х1", "--lang", "ru"]
    said = subprocess.check_output(command, env=environment).decode("cp866")
    assert "M10x1-6g, наружная резьба" in said
    assert "?" not in said


def test_an_input_is_overwritten_only_in_place(folder, run):
    source = make_workbook(folder / "bom.xlsx", BOLT)
    before = source.read_bytes()
    for output, reason in (
        (source, "is an input"),
        (folder / "x.ods", "cannot be written"),
        (folder / "no" / "x.xlsx", "no folder"),
    ):
        code, said = run("bom", source, "-o", output)
        assert (code, reason in said, source.read_bytes()) == (2, True, before)
    assert run("bom", source, "--in-place")[0] == 0
    assert column(source, "Bar, mm") == [9.85]


@pytest.mark.skipif(not os.path.isdir("/proc/self/fd"), reason="lists open files as Linux does")
@pytest.mark.parametrize(
    ("command", "name"), [("bom", "a.xlsx"), ("bom", "a.csv"), ("recalc", "a.xlsx")]
)
def test_an_input_is_closed_before_it_is_replaced(folder, run, monkeypatch, command, name):
    """Windows will not replace a file that is open."""
    make_workbook(folder / "a.xlsx", BOLT + BOLT[1:] * 20_000)
    (folder / "a.csv").write_text("thread\n" + "M10\n" * 20_000)
    held = []

    def list_open_files(*_):
        held.extend(os.path.realpath(entry) for entry in os.scandir("/proc/self/fd"))

    monkeypatch.setattr(os, "replace", list_open_files)
    assert run(command, folder / name, "--in-place")[0] == 0
    assert held
    assert str(folder / name) not in held


def test_a_folder(folder, run):
    make_workbook(folder / "a.xlsx", BOLT)
    (folder / "b.csv").write_text("thread\nM10\n")
    (folder / "~$a.xlsx").write_bytes(b"lock")
    tables = edit_tables(folder / "tables.xlsx", change_m10_bar)
    for _ in range(2):  # the second time, the results are not taken for inputs
        assert run("bom", folder, "--tables", tables)[0] == 0
    assert sorted(path.name for path in folder.glob("*threads*")) == [
        "a-threads.xlsx",
        "b-threads.csv",
    ]
    assert column(folder / "a-threads.xlsx", "Source") == ["plant"]

    (folder / "0.xlsx").write_bytes(b"")
    assert run("bom", folder / "?.*", "-o", folder / "out")[0] == 1
    assert len(list((folder / "out").iterdir())) == 2


def test_two_inputs_never_share_an_output(folder, run):
    for name in ("a.xlsx", "a.xls"):
        make_workbook(folder / name, BOLT)
    code, said = run("bom", folder)
    assert (code, "already written here" in said) == (1, True)


def test_a_terminal_shows_progress(folder, run, monkeypatch):
    monkeypatch.setattr("gost_threads.cli.console._QUIET_FOR", 0)
    source = make_workbook(folder / "bom.xlsx", BOLT)
    assert "%" not in run("bom", source)[1]
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "% |" in run("bom", source)[1]
