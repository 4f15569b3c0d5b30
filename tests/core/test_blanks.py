"""Bars, holes and drills, against the legible figures of GOST 19258-73 and 19257-73."""

import math

import pytest

import gost_threads as gt
from gost_threads.core import tables
from tests.support.files import printed

HOLE_COLUMNS = {
    "H": (gt.hole_dia, "6H"),
    "G": (gt.hole_dia, "6G"),
    "5": (gt.hole_tol, "5H"),
    "6": (gt.hole_tol, "6H"),
    "7": (gt.hole_tol, "7H"),
}
BAR_COLUMNS = {
    "h": (gt.bar_dia, "6h"),
    "g": (gt.bar_dia, "6g"),
    "6e": (gt.bar_dia, "6e"),
    "6d": (gt.bar_dia, "6d"),
    "4": (gt.bar_tol, "4h"),
    "6": (gt.bar_tol, "6g"),
    "8": (gt.bar_tol, "8g"),
}


def size_near(pitch, diameter):
    """Where the column of diameters has slipped: the listed size nearest to a diameter."""
    listed = (d / 1000 for d, p in tables.shipped(tables.HOLES) if p / 1000 == float(pitch))
    return f"M{min(listed, key=lambda d: abs(d - diameter)):g}x{pitch}"


def assert_row(thread, row, columns, material=None, only=None):
    for name, (call, field) in columns.items():
        figure = row.get(name) if only is None or name in only else None
        if figure == "-":
            with pytest.raises(gt.NotEstablishedError):
                call(thread, field, material)
        elif figure:
            assert call(thread, field, material) == float(figure), (thread, name)


def test_holes():
    rows = printed("holes")
    assert len(rows) == 343
    for row in rows:
        if row["table"] == "2":
            assert_row(size_near(row["P"], float(row["H"]) + float(row["P"])), row, HOLE_COLUMNS)
        else:  # the deviations have slipped, or are under an erratum, from M4 to M52
            is_sound = not 4 <= float(row["d"]) <= 52
            assert_row(f"M{row['d']}", row, HOLE_COLUMNS, only=None if is_sound else "HG")


def test_viscous_holes():
    errata = {"2.82": "1.82"}
    for row in printed("viscous_holes"):
        if row["table"] == "2":
            assert_row(
                f"M{row['d']}",
                row | {"G": errata.get(row["G"], row["G"])},
                HOLE_COLUMNS,
                "viscous",
                "HG",
            )
        elif (row["H"], row["G"]) != ("5.54", "6.56"):
            thread = size_near(row["P"], float(row["G"]) + 0.9 * float(row["P"]))
            assert_row(thread, row, HOLE_COLUMNS, "viscous")


def test_bars():
    rows = printed("bars")
    assert len(rows) > 150
    for row in rows:
        assert_row(f"M{math.ceil(float(row['g']))}x{row['P']}", row, BAR_COLUMNS)


def test_viscous_bars():
    for row in printed("viscous_bars"):
        assert_row(f"M{row['d']}x{row['P']}", row, BAR_COLUMNS, "viscous")


def test_drills():
    for row in printed("drills"):
        thread = size_near(row["P"], float(row["drill"]) + 0.9 * float(row["P"]))
        assert gt.drill_dia(thread, row["material"]) == float(row["drill"])


def test_every_bar_is_near_the_rule_of_the_standard():
    """bar = d − |es| − A, with A = d − the h bar. The deviation is Td − A, or Td − A/2 in grade 4.

    Rounded to 0.01 mm, the rule is never more than one step from the table.
    """
    for (d, pitch), row in tables.shipped(tables.BARS).items():
        rise = d - row["h"].value
        for name, cell in row.items():
            if cell.value is not None and name.isdigit():
                tolerance = tables.shipped(tables.MAJOR_TOLERANCE)[pitch,][name].value
                assert abs(tolerance - rise / (2 if name == "4" else 1) + cell.value) < 15, (
                    d,
                    pitch,
                    name,
                )
            elif cell.value is not None:
                es = tables.shipped(tables.FUNDAMENTAL_DEVIATIONS)[pitch,][name[-1]].value
                assert abs(d + es - rise - cell.value) < 15, (d, pitch, name)


def test_every_rise_in_a_hole_is_near_c_times_the_pitch():
    constants = {
        "aluminium": 80,
        "magnesium": 115,
        "brass": 73,
        "titanium": 130,
        "heat_resistant": 150,
        "nickel": 170,
    }
    for (pitch,), row in tables.shipped(tables.HOLE_RISE).items():
        for material, cell in row.items():
            assert abs(cell.value - constants[material] * pitch / 1000) <= 2.5, (pitch, material)


def test_the_worked_examples():
    assert gt.bar_text("M10", "6g", "viscous") == "Ø9,76 -0,19"
    assert gt.hole_text("M10", "6H", "viscous") == "Ø8,63 +0,16"


@pytest.mark.parametrize(
    ("thread", "material", "text", "source"),
    [
        ("M8-6H", None, "Ø6,70 +0,20", "restored"),  # the slipped columns of table 1
        ("M16-6H", None, "Ø13,90 +0,30", "restored"),
        ("M20-7H", None, "Ø17,35 +0,53", "restored"),
        ("M30-6H", None, "Ø26,30 +0,48", "restored"),
        ("M4,5-6H", None, "Ø3,70 +0,13", "erratum"),
        ("M5-6H", None, "Ø4,20 +0,17", "erratum"),
        ("M165x2-6G", None, "Ø162,95 +0,30", "erratum"),
        ("M7x0,5-6H", "viscous", "Ø6,54 +0,10", "erratum"),
        ("M20x1,5-4H5H", "СЧ20", "Ø18,43 +0,19", "table"),
        ("M20x1,5-5G", None, "Ø18,50 +0,19", "derived"),
        ("M20x1,5-6E", None, "Ø18,50 +0,22", "derived"),  # 18.43 + 0.067
        ("M4,6x0,75-6H", None, "Ø3,80 +0,17", "derived"),  # the fine rule, not that of M4,5
        ("M10-6H", "ВТ6", "Ø8,57 +0,20", "formula"),  # 8.376 + 0.195; 8.676 + 0.0975
        ("M10-6H", 0.1, "Ø8,48 +0,25", "formula"),
        ("M3,5-6H", "nickel", "Ø2,95 +0,11", "restored"),  # 2.850 + 0.102; 3.010 + 0.051
        ("M20-6H", "viscous", "Ø17,72 +0,21", "formula"),  # 17.294 + 0.425; 17.744 + 0.182
        ("M250x3-6H", None, "Ø246,752 +0,50", "formula"),
    ],
)
def test_holes_and_their_sources(thread, material, text, source):
    assert (gt.hole_text(thread, None, material), gt.hole_source(thread, None, material)) == (
        text,
        source,
    )


@pytest.mark.parametrize(
    ("thread", "material", "text", "source"),
    [
        ("M8-6g", None, "Ø7,87 -0,11", "restored"),
        ("M20-6g", None, "Ø19,80 -0,18", "restored"),
        ("M48x2-6g", None, "Ø47,80 -0,13", "restored"),  # its page is lost
        ("M20x1,5-7g6g", "Сталь 45", "Ø19,85 -0,12", "table"),
        ("M20x1,5-6g", "09Г2С", "Ø19,85 -0,12", "derived"),
        ("M20x1,5-6f", None, "Ø19,84 -0,12", "derived"),  # 19.88 − 0.045, half up
        ("M20x1,5-4g", None, "Ø19,85 -0,09", "derived"),
        ("M42,5x0,75", None, "Ø42,42 -0,09", "derived"),
        ("M10-6g", "ЛС59-1", "Ø9,81 -0,16", "formula"),  # 9.968 − 0.160; 9.732 − 0.080
        ("M1,6-6g", "brass", "Ø1,54 -0,07", "formula"),  # the merged cell: A = 0.045
        ("M10-6e", "viscous", "Ø9,72 -0,18", "formula"),  # 9.933 − 0.210; 9.697 − 0.160
        ("M250x6-6g", None, "Ø249,92 -0,60", "formula"),
        ("M210x1,5-6g", "титан", "Ø209,968 -0,236", "formula"),
    ],
)
def test_bars_and_their_sources(thread, material, text, source):
    assert (gt.bar_text(thread, None, material), gt.bar_source(thread, None, material)) == (
        text,
        source,
    )


@pytest.mark.parametrize(
    ("thread", "drill"), [("M4", 3.3), ("M5", 4.2), ("M6", 5), ("M8", 6.8), ("M13x1", 12)]
)
def test_drills_that_our_copy_or_the_standard_lacks(thread, drill):
    assert gt.drill_dia(thread) == drill


@pytest.mark.parametrize(
    ("call", "arguments", "reason"),
    [
        (gt.bar_dia, ("M10", "6g", "Д16Т"), "rise A"),
        (gt.bar_dia, ("M10", "6g", "СЧ20"), "rise A"),
        (gt.hole_dia, ("M10", "6H", "БрАЖ9-4"), "rise A"),
        (gt.drill_dia, ("M10", "капролон"), "rise A"),
        (gt.bar_dia, ("M20", "6g", "ВТ6"), "no rise for a pitch of 2.5"),
        (gt.bar_dia, ("M130x8",), "no bar"),
        (gt.bar_dia, ("M10", "6g", 0.6), "no tolerance"),
        (gt.hole_dia, ("M10", "4H"), "no hole"),
        (gt.hole_dia, ("M10", "8H"), "no hole"),
        (gt.drill_dia, ("M56",), "no drill"),
        (gt.drill_dia, ("M20", "ВТ6"), "no drill"),
        (gt.drill_dia, ("M10", 0.1), "no drill"),
    ],
)
def test_not_established(call, arguments, reason):
    with pytest.raises(gt.NotEstablishedError, match=reason):
        call(*arguments)


def test_a_drill_outside_its_hole_is_flagged():
    assert "drill is outside the hole's limits" in gt.thread_explain("M3-6G")
