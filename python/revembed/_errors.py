"""Failures and warnings, with their places in the source."""

import json
from collections.abc import Iterator
from contextlib import contextmanager

from ._native import Refusal
from ._records import Diagnostic, ErrorKind


class RevembedError(ValueError):
    """A call gave no result. The kind "split" asks for the option `inputs`."""

    def __init__(self, message: str, kind: ErrorKind = "invalid", diagnostics: tuple[Diagnostic, ...] = ()) -> None:
        super().__init__(message)
        self.kind = kind
        self.diagnostics = diagnostics


class RevembedWarning(UserWarning):
    """A text was read, but may not say what was meant."""


@contextmanager
def refusals() -> Iterator[None]:
    """Raises the core's refusals as `RevembedError`."""
    try:
        yield
    except Refusal as refusal:
        message, details = refusal.args[0], json.loads(refusal.args[1])
        diagnostics = tuple(Diagnostic(**fields) for fields in details["diagnostics"])
        raise RevembedError(message, details["kind"], diagnostics) from None
