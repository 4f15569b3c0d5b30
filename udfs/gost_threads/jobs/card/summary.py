"""What `card` says when it is done."""

from collections.abc import Iterator

from gost_threads.jobs.card import Cards
from gost_threads.jobs.card.parts import Threading
from gost_threads.messages import Message
from gost_threads.messages import cards as words

_MOST_NAMED = 10


def open_threads(cards: Cards) -> list[Threading]:
    return [entry for part in cards.parts for entry in part.threads if entry.problem]


def summary(cards: Cards) -> Iterator[Message]:
    unsolved = open_threads(cards)
    yield words.SUMMARY(parts=len(cards.parts), pages=cards.pages, open=len(unsolved))
    for entry in unsolved:
        yield words.OPEN_THREAD(
            sheet=entry.sheet, row=entry.row, thread=entry.text[:80], reason=entry.problem
        )
    if cards.without_threads:
        numbers = [part.number for part in cards.without_threads]
        more = [f"… ({len(numbers)})"] * (len(numbers) > _MOST_NAMED)
        yield words.WITHOUT_THREADS(parts=numbers[:_MOST_NAMED] + more)
