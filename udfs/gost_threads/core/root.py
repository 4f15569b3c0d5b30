"""The root of an external thread, in µm. GOST 16093-2004, clause 9."""

from __future__ import annotations

import math

from gost_threads.core.tables import ROOT_RADIUS, Tables
from gost_threads.core.units import divide


def smallest_radius(pitch: int, tables: Tables) -> int:
    """Rmin = 0.125 P. Table 9."""
    cell = tables.cell(ROOT_RADIUS, (pitch,), "R")
    return cell.figure if cell and cell.figure else divide(pitch, 8)


def smallest_cut(pitch: int) -> int:
    """cmin = 0.125 P. Formula (2)."""
    return divide(pitch, 8)


def largest_cut(pitch: int, pitch_tolerance: int) -> int:
    """cmax, from the tolerance Td2. Formula (1), rounded half up."""
    height = pitch * math.sqrt(3) / 2
    radius = pitch / 8
    angle = math.pi / 3 - math.acos(1 - pitch_tolerance / (4 * radius))
    return math.floor(height / 4 - radius * (1 - math.cos(angle)) + pitch_tolerance / 2 + 0.5)
