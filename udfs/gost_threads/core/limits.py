"""Limits of a thread's three diameters, and fits. GOST 16093-2004, clauses 4, 10.5 and 10.6."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from gost_threads.core import tolerances
from gost_threads.core.errors import NotEstablishedError
from gost_threads.core.fields import SMALL_THREAD, Field, Side
from gost_threads.core.provenance import Source
from gost_threads.core.sizes import Size
from gost_threads.core.tables import Tables
from gost_threads.messages import Message, standards


class Diameter(NamedTuple):
    """A basic size and its deviations, µm. The root diameter has only one (clause 4.3)."""

    symbol: str
    nominal: int
    upper: int | None
    lower: int | None

    @property
    def es(self) -> int:
        return self._established(self.upper)

    @property
    def ei(self) -> int:
        return self._established(self.lower)

    @property
    def tolerance(self) -> int:
        return self.es - self.ei

    @property
    def largest(self) -> int:
        return self.nominal + self.es

    @property
    def smallest(self) -> int:
        return self.nominal + self.ei

    def excess(self, measured: int, scale: int = 1) -> int:
        """How far beyond its limits a size is, or 0. Both are in units of 1/scale µm."""
        if self.upper is not None and measured > self.largest * scale:
            return measured - self.largest * scale
        if self.lower is not None and measured < self.smallest * scale:
            return measured - self.smallest * scale
        return 0

    def _established(self, deviation: int | None) -> int:
        if deviation is None:
            raise NotEstablishedError(standards.NO_LIMIT(diameter=self.symbol))
        return deviation


class Limits(NamedTuple):
    major: Diameter
    pitch: Diameter
    minor: Diameter
    crest_source: Source  # all that a blank rests on
    source: Source
    notes: tuple[Message, ...]

    @property
    def diameters(self) -> tuple[Diameter, Diameter, Diameter]:
        return self.major, self.pitch, self.minor

    @property
    def crest(self) -> Diameter:
        return self.major if self.major.symbol == "d" else self.minor

    @property
    def thickest_coating(self) -> float:
        """The coat, µm, that brings the profile to position h or H. Clause 10.5.

        On 60° flanks a coat adds four times its thickness to the pitch diameter.
        """
        return min(abs(self.pitch.es), abs(self.pitch.ei)) / 4


@lru_cache(maxsize=4096)
def limits(size: Size, field: Field, tables: Tables) -> Limits:
    """A field is established whole or not at all, as in appendix A."""
    fundamental = tolerances.fundamental_deviation(size.pitch, field.position, tables)
    crest = tolerances.crest_tolerance(size, field, tables)
    pitch = tolerances.pitch_tolerance(size, field, tables)
    if field.side is Side.EXTERNAL:
        es = fundamental.value
        diameters = (
            Diameter("d", size.d, es, es - crest.value),
            Diameter("d2", size.d2, es, es - pitch.value),
            Diameter("d1", size.d1, es, None),
        )
    else:
        ei = fundamental.value
        diameters = (
            Diameter("D", size.d, None, ei),
            Diameter("D2", size.d2, ei + pitch.value, ei),
            Diameter("D1", size.d1, ei + crest.value, ei),
        )
    notes = fundamental.notes + crest.notes + pitch.notes
    if field.is_for_plastics:
        notes += (standards.PLASTICS_GRADE(grade=field.pitch_grade),)
    if field.position in "EF":
        notes += (standards.THICK_COATING(position=field.position),)
    crest_source = max(fundamental.source, crest.source)
    return Limits(*diameters, crest_source, max(crest_source, pitch.source), notes)


def clearance(internal: Limits, external: Limits) -> tuple[int, int]:
    """The least and the greatest clearance on the pitch diameter, µm."""
    return internal.pitch.ei - external.pitch.es, internal.pitch.es - external.pitch.ei


def fit_notes(size: Size, internal: Field, external: Field) -> tuple[Message, ...]:
    """The advice of clause 10.6, where a fit departs from it."""
    positions = internal.position + external.position
    if size.d <= SMALL_THREAD:
        is_close = positions == "Hh" and internal.crest_grade <= 5 and external.pitch_grade <= 6
        return () if is_close else (standards.SMALL_FIT(),)
    return () if positions in ("Hg", "Hh", "Gh") else (standards.LOOSE_FIT(),)
