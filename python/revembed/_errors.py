"""Failures and warnings, with their places in the source."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Literal

from ._native import Refusal


@dataclass(frozen=True)
class Diagnostic:
    """A remark on a place in a text. Lines and columns count from 1."""

    severity: Literal["Note", "Warning", "Error"]
    line: int
    column: int
    length: int
    message: str

    def __str__(self) -> str:
        return f"line {self.line}, column {self.column}: {self.message}"


class RevembedError(ValueError):
    """A call gave no result. The kind "split" asks for the option `inputs`."""

    def __init__(
        self,
        message: str,
        kind: Literal["input", "split", "invalid", "limit"] = "invalid",
        diagnostics: tuple[Diagnostic, ...] = (),
    ) -> None:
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
