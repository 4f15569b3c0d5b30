"""The two ways in which a question about a thread is refused."""

from __future__ import annotations

from gost_threads.messages import Message, default_language


class ThreadError(ValueError):
    """A refusal. `message.render("ru" or "en")` gives the reason in either language."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message

    def __str__(self) -> str:
        return self.message.render(default_language())


class InputError(ThreadError):
    """The input is wrong or doubtful: #VALUE! in a cell."""


class NoThreadError(InputError):
    """The text holds no thread at all, as a washer's name does."""


class NotEstablishedError(ThreadError):
    """The question is sound, but the standards give no answer: #N/A in a cell."""
