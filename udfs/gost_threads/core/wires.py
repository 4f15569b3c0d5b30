"""The three-wire check of a 60° external thread, in µm.

This is plain geometry, not a clause of the standards. The lead angle is not corrected for.
"""

from __future__ import annotations

from gost_threads.core.errors import InputError
from gost_threads.core.sizes import Size
from gost_threads.core.units import Mm, divide
from gost_threads.messages import standards

_MILLION = 1_000_000


def best_wire(pitch: int) -> int:
    """The wire that touches the flanks on the pitch diameter: P / (2 cos 30°)."""
    return divide(577_350 * pitch, _MILLION)


def over_wires(size: Size, pitch_diameter: int, wire: int) -> int:
    """M = d2 + 3 w − 0.866025 P."""
    # Below 0.505 P a wire sinks under the crests; above 1.01 P it rides on their edges.
    if not 505 * size.pitch <= 1000 * wire <= 1010 * size.pitch:
        best = best_wire(size.pitch)
        raise InputError(standards.BAD_WIRE(wire=Mm(wire), pitch=Mm(size.pitch), best=Mm(best)))
    return divide((pitch_diameter + 3 * wire) * _MILLION - 866_025 * size.pitch, _MILLION)
