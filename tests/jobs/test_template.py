import io

import pytest

from gost_threads.functions.catalogue import CATALOGUE
from gost_threads.plant.reader import read_tables
from tests.support.files import (
    WORKBOOKS,
    change_m10_bar,
    edit_tables,
    find_row,
    load,
    parts,
    values,
)
from workbook.rebuild import BUILDERS

ENGLISH = WORKBOOKS / "gost-threads-en.xlsx"


@pytest.mark.parametrize("name", BUILDERS)
def test_the_committed_workbooks_equal_a_rebuild(name):
    assert parts(WORKBOOKS / name) == parts(io.BytesIO(BUILDERS[name]())), (
        "run python -m workbook.rebuild"
    )


def test_the_examples_read_with_no_add_in():
    row = values(ENGLISH)[4]
    assert row[1:12] == [
        "M10",
        "6g",
        "Сталь 45",
        "M10-6g",
        1.5,
        9.968,
        9.732,
        8.994,
        8.862,
        9.85,
        -0.12,
    ]
    assert b"fullCalcOnLoad" not in parts(ENGLISH)["xl/workbook.xml"]


def test_the_sheets_are_ready_to_use():
    book = load(ENGLISH)
    assert len(book["Process"].data_validations.dataValidation) == 3
    assert [
        name
        for name in CATALOGUE
        if not any(f"{name}(" in str(c.value) for c in book["Functions"]["D"])
    ] == []
    bars = book["Bars"]
    assert (bars.auto_filter.ref, bars.freeze_panes, bars.print_title_rows) == (
        "A4:K347",
        "B5",
        "$1:$4",
    )
    restored, legible = find_row(bars, "M10")[4], find_row(bars, "M10×1")[4]
    assert (restored.font.i, legible.font.i) == (True, False)
    assert restored.fill.fgColor.rgb != legible.fill.fgColor.rgb


def test_the_self_test_stores_no_verdict():
    assert values(ENGLISH, "Self-test")[4][0] == "The test has not been run"


def test_tables_that_forbid_an_example_still_carry_over(folder, run):
    def forbid(book):
        find_row(book["Bars"], "M10")[4].value = "-"

    ours = edit_tables(folder / "ours.xlsx", forbid)
    assert run("template", "--tables", ours, "-o", folder / "new.xlsx")[0] == 0
    assert values(folder / "new.xlsx")[4][10] == "—"


def test_a_plants_copy_is_not_overwritten_and_carries_over(folder, run):
    ours = edit_tables(folder / "ours.xlsx", change_m10_bar)
    before = ours.read_bytes()
    assert run("template", "-o", ours)[0] == 2
    assert run("template", "-o", ours, "--force", "--tables", ours)[0] == 2
    assert ours.read_bytes() == before

    new = folder / "new.xlsx"
    for _ in range(2):  # a template that nobody has saved may be replaced
        assert run("template", "--lang", "ru", "--tables", ours, "-o", new)[0] == 0
    assert read_tables(str(new)).changes == read_tables(str(ours)).changes
    assert "org.gostthreads" in load(folder / "new-calc.xlsx").worksheets[0]["E5"].value
