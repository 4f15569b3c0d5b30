"""GOST 16093-2004, clause 11: the formulas behind the tables, for pitches that they lack.

Arguments and results are in µm. The formulas themselves take mm.
"""

from __future__ import annotations

import math

from gost_threads.core.errors import NotEstablishedError
from gost_threads.core.sizes import Size, diameter_range
from gost_threads.core.units import MM, Mm, divide, to_mm
from gost_threads.messages import standards

# fmt: off
_R40 = (
    100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265, 280,
    300, 315, 335, 355, 375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850,
    900, 950,
)
# fmt: on
_DEVIATION_BASE = {"d": 80, "e": 50, "f": 30, "g": 15}
_GRADE_FACTOR = {3: 0.5, 4: 0.63, 5: 0.8, 6: 1, 7: 1.25, 8: 1.6, 9: 2, 10: 2.5}  # tables 12 to 14
_INTERNAL_FACTOR = {4: 0.85, 5: 1.06, 6: 1.32, 7: 1.7, 8: 2.12, 9: 2.65}  # table 15
_FINEST_PITCH = 200


def preferred_number(value: float) -> int:
    """The nearest number of the series R40, then half up to a whole one. Clause 11.1.

    >>> preferred_number(133.9), preferred_number(31.4), preferred_number(1190)
    (132, 32, 1180)
    """
    tenths = (number * scale for scale in (1, 10, 100) for number in _R40)
    return divide(min(tenths, key=lambda candidate: abs(candidate - 10 * value)), 10)


def fundamental_deviation(pitch: int, position: str) -> int:
    """es or EI. Formulas (3) to (11)."""
    if position in "hH":
        return 0
    deviation = preferred_number(_DEVIATION_BASE[position.lower()] + 11 * _mm(pitch))
    return -deviation if position.islower() else deviation


def major_tolerance(pitch: int, grade: int) -> int:
    """Td. Formula (12) and table 12."""
    p = _mm(pitch)
    return preferred_number(_GRADE_FACTOR[grade] * (180 * p ** (2 / 3) - 3.15 / math.sqrt(p)))


def minor_tolerance(pitch: int, grade: int) -> int:
    """TD1. Formulas (13) and (14), and table 13. Neither covers 0.8 < P < 1."""
    p = _mm(pitch)
    if 800 < pitch < MM:
        raise NotEstablishedError(standards.NO_FORMULA(pitch=Mm(pitch)))
    grade_6 = 433 * p - 190 * p**1.22 if pitch < MM else 230 * p**0.7
    return preferred_number(_GRADE_FACTOR[grade] * grade_6)


def pitch_tolerance_external(size: Size, grade: int) -> int:
    """Td2. Formula (15) and table 14."""
    return preferred_number(_GRADE_FACTOR[grade] * _pitch_tolerance_6(size))


def pitch_tolerance_internal(size: Size, grade: int) -> int:
    """TD2. Formula (15) and table 15."""
    return preferred_number(_INTERNAL_FACTOR[grade] * _pitch_tolerance_6(size))


def normal_engagement(size: Size) -> tuple[int, int]:
    """The bounds of group N, to 0.1 mm. Formulas (16) and (17)."""
    base = _mm(size.pitch) * to_mm(diameter_range(size.d).smallest_size) ** 0.2
    return round(22.4 * base) * 100, round(67 * base) * 100


def _pitch_tolerance_6(size: Size) -> float:
    # The clause leaves d open. ISO 965-1 takes the geometric mean of the diameter range,
    # and that is the reading which reproduces table 5.
    band = diameter_range(size.d)
    d = math.sqrt(to_mm(band.over) * to_mm(band.up_to))
    return 90 * math.pow(_mm(size.pitch), 0.4) * math.pow(d, 0.1)


def _mm(pitch: int) -> float:
    if pitch < _FINEST_PITCH:
        raise NotEstablishedError(standards.NO_FORMULA(pitch=Mm(pitch)))
    return to_mm(pitch)
