from contextlib import suppress

from hypothesis import assume, given
from hypothesis import strategies as st

import gost_threads as gt
from gost_threads.core import tables
from gost_threads.core.sizes import Size

LISTED = [Size(*key) for key in tables.shipped(tables.HOLES)]
PITCHES = [pitch for (pitch,) in tables.shipped(tables.MAJOR_TOLERANCE)]
sizes = st.sampled_from(LISTED) | st.builds(
    Size, st.integers(10, 6000).map(lambda tenths: tenths * 100), st.sampled_from(PITCHES)
).filter(lambda size: 4 * size.pitch <= size.d)
external = st.sampled_from("4h 6h 6g 6f 6e 6d 8g 8h 4g 7g6g 5g6g 3h4h 9e8e 10h8h".split())
internal = st.sampled_from("4H 5H 6H 7H 8H 4H5H 5G 6G 7G 6E 6F 9H8H".split())
materials = st.sampled_from(
    [None, None, "viscous", "brass", "titanium", "nickel", "aluminium", 0.03]
)


def established(call, *arguments):
    with suppress(gt.NotEstablishedError):
        return call(*arguments)
    return assume(False)


@given(sizes, external | internal, st.sampled_from(["", "d2"]))
def test_the_smallest_size_is_below_the_largest(size, field, diameter):
    low = established(gt.thread_min, str(size), field, diameter)
    high = gt.thread_max(str(size), field, diameter)
    assert low < high
    assert round((high - low) * 1000) == gt.thread_tol(str(size), field, diameter)
    assert high == round(high, 3)


@given(sizes, external, materials)
def test_a_bar_lies_below_the_largest_diameter(size, field, material):
    bar = established(gt.bar_dia, str(size), field, material)
    largest = gt.thread_max(str(size), field)
    assert gt.thread_max(str(size), field, "d2") < gt.bar_min(str(size), field, material) < bar
    assert bar < largest or (size.d > 200_000 and bar == largest)


@given(sizes, internal, materials)
def test_a_hole_lies_above_the_smallest_diameter(size, field, material):
    hole = established(gt.hole_dia, str(size), field, material)
    smallest = gt.thread_min(str(size), field)
    assert hole < gt.hole_max(str(size), field, material) < size.d / 1000
    assert hole > smallest or (size.d > 200_000 and hole == smallest)


def test_every_drill_lies_within_its_6h_hole():
    for table, material in ((tables.DRILLS, None), (tables.VISCOUS_DRILLS, "viscous")):
        for size in tables.shipped(table):
            thread = str(Size(*size))
            hole = gt.hole_dia(thread, "6H", material), gt.hole_max(thread, "6H", material)
            assert round(hole[0] - 0.01, 2) <= gt.drill_dia(thread, material) <= hole[1], thread


@given(
    sizes,
    st.integers(1, 4),
    external | internal | st.builds("{}/{}".format, internal, external),
    st.sampled_from(["", "-S", "-L", "-L(30)"]),
    st.sampled_from(["", "-LH"]),
)
def test_a_canonical_name_parses_back_to_itself(size, starts, field, group, hand):
    pitch = size.pitch / 1000
    lead = f"Ph{starts * size.pitch / 1000:g}P" if starts > 1 else ""
    name = gt.thread_name(f"м{size.d / 1000:g}х{lead}{pitch:g} - {field}{group}{hand}")
    assert name.endswith(f"-{field}{group}{hand}")
    assert (gt.thread_name(name), gt.thread_pitch(name)) == (name, pitch)


PIECES = (
    "M М м x × , . - / ( ) 0 1 1,5 2 6 10 24 g H Н e LH Ph P L болт Гайка шаг ГОСТ Сталь Д16 { }"
)
noise = st.lists(st.sampled_from([*PIECES.split(), " "]), max_size=12).map("".join)


@given(
    noise.map("M".__add__) | noise | st.text(max_size=30), noise | st.none(), noise | st.floats()
)
def test_any_input_is_answered_or_refused(thread, field, material):
    assert gt.thread_explain(thread, field, material).startswith(("Read as", "Warning", "Refused"))
