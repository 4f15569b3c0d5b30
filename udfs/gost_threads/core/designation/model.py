"""What a text says about its thread."""

from __future__ import annotations

from typing import NamedTuple

from gost_threads.core.fields import Field, Side, format_fields
from gost_threads.core.sizes import Size
from gost_threads.core.units import format_mm
from gost_threads.messages import Message


class Noun(NamedTuple):
    """The word that names the item, as it was written."""

    word: str
    side: Side | None
    is_fastener: bool = False
    is_threadless: bool = False


class Designation(NamedTuple):
    size: Size
    is_coarse: bool
    lead: int | None = None  # of a multi-start thread, µm
    fields: tuple[Field, ...] = ()  # none, one, or a fit with the internal field first
    left_hand: bool = False
    length_group: str | None = None
    engagement: int | None = None  # µm
    noun: Noun | None = None
    notes: tuple[Message, ...] = ()

    @property
    def size_name(self) -> str:
        d, pitch = map(format_mm, self.size)
        if self.lead:
            return f"M{d}×Ph{format_mm(self.lead)}P{pitch}"
        return f"M{d}" if self.is_coarse else f"M{d}×{pitch}"

    def name(self, fields: tuple[Field, ...]) -> str:
        """The designation as clause 5 of GOST 16093-2004 writes it."""
        group = self.length_group if self.length_group != "N" else None
        if group and self.engagement:
            group += f"({format_mm(self.engagement)})"
        parts = (self.size_name, format_fields(fields), group, "LH" if self.left_hand else None)
        return "-".join(filter(None, parts))
