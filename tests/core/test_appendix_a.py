"""Appendix A prints every deviation a second time. We compute from tables 3 to 7, and compare."""

import pytest

from gost_threads import NotEstablishedError, thread_limits
from tests.support.files import printed

DASHES = [None] * 5
ERRATUM_PITCHES = {("355", "0.75"): "1.5"}
# These two rows have lost their neighbours, and carry the pitch of the next one.
WRONG_PITCHES = {("45", "4.5"): "4", ("90", "5.5"): "5"}
WRONG_PITCH_FIELDS = ("5h6h", "6d", "6e", "6f")
# Range, pitch, field: the right figures by their place among the five, and why.
MISPRINTS = {
    ("355", "4", "6G"): ({1: 435}, "the erratum of 2006"),
    ("22.4", "2", "7H"): ({3: 475}, "the erratum of 2015"),
    ("5.6", "0.25", "4h"): ({1: -42}, "Td is 42 in every other range"),
    ("90", "6", "3h4h"): ({3: -140}, "the minus is lost"),
    ("2.8", "0.2", "5h6h"): ({3: -40}, "repeats the range above; 5h4h has -40"),
    ("600", "2", "6d"): ({3: -324}, "100 + 224; 6h has -224"),
    ("600", "4", "6f"): ({3: -375}, "75 + 300; Td2 of grade 5 was added"),
    ("600", "6", "6f"): ({3: -430}, "95 + 335; Td2 of the row above was added"),
    ("600", "8", "6f"): ({3: -493}, "118 + 375; Td2 of the row above was added"),
    ("11.2", "0.25", "7g6g"): ({3: -98}, "18 + 80"),
    ("180", "4", "7e6e"): ({1: -570}, "7 read as 1; 6e has -570"),
    ("5.6", "0.35", "8h6h"): ({0: 0, 2: 0, 4: 0}, "zeros read as dashes"),
    ("5.6", "0.8", "8h"): ({1: -236}, "Td of grade 6 is printed, as in the 8h6h rows above"),
    ("11.2", "1", "9g8g"): ({3: -250}, "26 + 224; 0 read as 6"),
    ("90", "0.75", "8h6h"): ({0: None}, "a stray 0 among dashes"),
    ("2.8", "0.4", "5G"): ({3: 109}, "19 + 90; 9 read as 0"),
    ("11.2", "0.5", "5G"): ({1: 110}, "20 + 90; 1 read as 0"),
    ("180", "3", "5H"): ({1: 236}, "235 is not in the series R40"),
}


def computed(d, pitch, field):
    try:
        major, middle, minor = (row[2:4] for row in thread_limits(f"M{d}x{pitch}", field))
    except NotEstablishedError:
        return DASHES
    return [*major, *middle, minor[0]] if field.islower() else [major[1], *middle, *minor]


def as_printed(row):
    return [None if row[place] == "-" else int(row[place]) for place in "12345"]


def test_every_group_of_deviations():
    established, unused = 0, set(MISPRINTS)
    for row in printed("appendix_a"):
        d, pitch, field = row["up_to"], row["P"], row["field"]
        expected = as_printed(row)
        if (d, pitch, field) in MISPRINTS:
            unused.remove((d, pitch, field))
            for place, figure in MISPRINTS[d, pitch, field][0].items():
                assert expected[place] != figure
                expected[place] = figure
        pitch = ERRATUM_PITCHES.get((d, pitch), pitch)
        if field in WRONG_PITCH_FIELDS:
            pitch = WRONG_PITCHES.get((d, pitch), pitch)
        assert computed(d, pitch, field) == expected, row
        established += expected != DASHES
    assert not unused
    assert established == 1614 + 3  # three stand under the pitch that an erratum corrects


@pytest.mark.parametrize(
    ("size", "tolerance"), [("M20", 450), ("M42", 630), ("M56", 710), ("M64", 750)]
)
def test_grade_9_continues_the_lost_rows_of_table_6(size, tolerance):
    assert thread_limits(size, "9H8H")[1][2] == tolerance
