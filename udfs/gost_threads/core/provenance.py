"""Where a value comes from."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

from gost_threads.messages import Message


class Source(IntEnum):
    """From the firmest to the weakest. A result takes the `max` of its inputs."""

    TABLE = 0
    ERRATUM = 1
    FORMULA = 2
    RESTORED = 3
    DERIVED = 4
    PLANT = 5

    @property
    def word(self) -> str:
        return self.name.lower()


class Figure(NamedTuple):
    """A length in µm, with its source, the clauses behind it and any warnings."""

    value: int
    source: Source
    notes: tuple[Message, ...] = ()
