import pytest

import gost_threads as gt
from gost_threads.core import formulas, tables
from gost_threads.core.sizes import Size


@pytest.mark.parametrize(
    ("thread", "diameter", "deviations"),
    [
        ("M10-6E", "D1", (367, 67)),  # tables 4 and 7
        ("M10-6F", "D2", (225, 45)),
        ("M10-10g8g", "d2", (-32, -367)),  # table 5, the plastics grade
        ("M10-4h6h", "d", (0, -236)),
        ("M10-5H6H", "D2", (140, 0)),
        ("M30-3h4h", "d2", (0, -106)),  # the erratum to table 5
        ("M2,5-6g", "d2", (-20, -91)),  # the row of table 5 that slipped into the next range
        ("M600x8-6g", "d2", (-100, -475)),
        ("M1,4", "d", (0, -75)),  # clause 5.4
        ("M1,6", "d", (-19, -104)),
        ("M1,4", "D1", (67, 0)),
    ],
)
def test_deviations(thread, diameter, deviations):
    assert (
        gt.thread_es(thread, None, diameter),
        gt.thread_ei(thread, None, diameter),
    ) == deviations


@pytest.mark.parametrize(
    "thread",
    ["M2-7H", "M2-6e", "M3-8g", "M130x8-6d", "M100x1-8g", "M10x0,1", "M10x0,9-6H", "M601x6"],
)
def test_dashes_are_not_established(thread):
    with pytest.raises(gt.NotEstablishedError):
        gt.thread_es(thread)


def test_the_root_diameter_has_one_limit():
    assert gt.thread_max("M10", "6g", "d1") == 8.344
    assert gt.thread_min("M10", "6H", "D") == 10
    for call, field, diameter in ((gt.thread_min, "6g", "d1"), (gt.thread_tol, "6H", "D")):
        with pytest.raises(gt.NotEstablishedError, match=r"4\.3"):
            call("M10", field, diameter)


@pytest.mark.parametrize(
    ("thread", "warning"),
    [
        ("M1-6H", "brackets"),
        ("M10-10g8g", "plastic"),
        ("M10-6E", "thick coatings"),
        ("M20x3", "clause 11"),
        ("M1,2-6H/6g", "10.6"),
    ],
)
def test_warnings_lead_the_explanation(thread, warning):
    first = gt.thread_explain(thread).partition("\n")[0]
    assert first.startswith("Warning")
    assert warning in first


def test_a_pitch_that_the_range_lacks_takes_formula_15_and_the_other_tables():
    # 90 × 3^0.4 × (11.2 × 22.4)^0.05 = 184.1, and 1.32 times that is 243.0.
    assert gt.thread_tol("M20x3", "6g", "d2") == 180
    assert gt.thread_tol("M20x3", "6H", "D2") == 250
    assert (gt.thread_es("M20x3"), gt.thread_tol("M20x3")) == (-48, 375)


def test_a_pitch_that_no_table_has():
    # 15 + 11 × 7 = 92; 180 × 7^(2/3) − 3.15 / √7 = 657.5; 230 × 7^0.7 = 898.
    assert (gt.thread_es("M100x7"), gt.thread_tol("M100x7")) == (-90, 670)
    assert gt.thread_tol("M100x7", "6H") == 900


def test_a_formula_does_not_fill_a_column_of_dashes():
    with pytest.raises(gt.NotEstablishedError):
        gt.thread_es("M10x0,55-8g")


@pytest.mark.parametrize(
    ("table", "formula"),
    [
        (tables.MAJOR_TOLERANCE, lambda key, grade: formulas.major_tolerance(key[0], grade)),
        (tables.MINOR_TOLERANCE, lambda key, grade: formulas.minor_tolerance(key[0], grade)),
        (
            tables.PITCH_TOLERANCE_EXTERNAL,
            lambda key, g: formulas.pitch_tolerance_external(Size(*key[1:]), g),
        ),
        (
            tables.PITCH_TOLERANCE_INTERNAL,
            lambda key, g: formulas.pitch_tolerance_internal(Size(*key[1:]), g),
        ),
    ],
)
def test_clause_11_gives_the_tables_to_within_one_step_of_r40(table, formula):
    cells = (
        (key, int(grade), cell.value)
        for key, row in tables.shipped(table).items()
        for grade, cell in row.items()
    )
    ratios = [formula(key, grade) / value for key, grade, value in cells if value]
    assert all(0.93 < ratio < 1.075 for ratio in ratios)
    assert ratios.count(1) > 0.8 * len(ratios)


@pytest.mark.parametrize(
    ("thread", "length", "group"),
    [
        ("M10", 5, "S"),
        ("M10", 5.01, "N"),
        ("M10", 15, "N"),
        ("M10", "15,1", "L"),
        ("M12-7g6g-L(30)", None, "L"),
        ("M20x2-5H-S", None, "S"),
        ("Болт М10х60", None, "N"),  # a bolt's length is not its engagement
        ("M20x3", 11, "S"),  # 2.24 × 3 × 12^0.2 = 11.05
        ("M20x3", 33.1, "L"),  # 6.7 × 3 × 12^0.2 = 33.04
    ],
)
def test_length_groups(thread, length, group):
    assert gt.thread_length_group(thread, length) == group


@pytest.mark.parametrize(
    ("arguments", "field"),
    [
        (("M10", "external"), "6g"),
        (("M10", "internal"), "6H"),
        (("M10", "наружная", "точный"), "4h"),
        (("M10", "external", "medium", 3), "5g6g"),
        (("M10", "external", "coarse", 20), "9g8g"),
        (("M10", "internal", "fine", 20), "6H"),
        (("M10", "internal", "coarse"), "7H"),
        (("M1,2", "external"), "6h"),
        (("M1,2", "internal"), "5H"),
    ],
)
def test_recommended_fields(arguments, field):
    assert gt.thread_recommend(*arguments) == field


@pytest.mark.parametrize(
    "arguments", [("M10", "external", "coarse", 3), ("M3", "external", "coarse")]
)
def test_no_recommendation(arguments):
    with pytest.raises(gt.NotEstablishedError):
        gt.thread_recommend(*arguments)


def test_clearances():
    assert (gt.thread_clearance("M10-6H/6g", "min"), gt.thread_clearance("M10")) == (32, 344)
    with pytest.raises(gt.InputError, match="needs a fit"):
        gt.thread_clearance("M10-6g")


def test_the_root():
    # Table 9, then 0.125 P. cmax = 216.5 − 125 (1 − cos(60° − 39.1°)) + 56 for P = 1, Td2 = 112.
    assert [gt.thread_root_radius(t) for t in ("M3", "M20", "M100x7")] == [63, 313, 875]
    assert (gt.thread_root_cut("M6", "6g", "min"), gt.thread_root_cut("M6", "6g")) == (125, 264)
    with pytest.raises(gt.InputError):
        gt.thread_root_cut("M6-6H")


def test_a_coating_is_a_quarter_of_the_deviation_and_is_not_rounded_up():
    assert [gt.thread_coating("M6", field) for field in ("6g", "6h", "6E")] == [6.5, 0, 15]


def test_wires():
    assert gt.thread_over_wires("M10", "6g", "min", 1) == 10.563  # 8.862 + 3 − 1.299
    with pytest.raises(gt.InputError, match=r"best wire is 0\.866"):
        gt.thread_over_wires("M10", "6g", "max", 0.5)


@pytest.mark.parametrize(("measured", "excess"), [(8.862, 0), (8.994, 0), (9, 6), ("8,8615", -0.5)])
def test_inspection(measured, excess):
    assert gt.thread_inspect("M10", "6g", "d2", measured) == excess
