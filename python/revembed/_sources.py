"""What can stand for a function, and the options of every call."""

import json
import operator
import os
import re
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, SupportsIndex, TypedDict

from ._errors import RevembedError

MOST_INPUTS = 20
MOST_OUTPUTS = 4096

Text = str | bytes | os.PathLike[str]
Source = Text | Iterable[SupportsIndex] | Callable[[int], SupportsIndex]


class Options(TypedDict, total=False):
    """The options of every call."""

    inputs: int
    """The input bits of a Python function, or the input columns of a table without a header."""
    output_bits: int
    """For a Python function or a list of values; by default, as many as the largest value has."""
    top: str
    """The Verilog module or the BLIF model to read."""
    dont_cares: Literal["zero", "best"]
    max_nodes: int
    max_cubes: int
    timeout: float
    """The seconds after which `TimeoutError` is raised."""


@dataclass(frozen=True)
class Request:
    """A call as the core takes it."""

    data: bytes
    sizes: tuple[int, int] | None
    options: str
    timeout: float | None


def bytes_of(text: Text) -> bytes:
    if isinstance(text, os.PathLike):
        with open(text, "rb") as file:
            return file.read()
    return text.encode() if isinstance(text, str) else text


def calls_of(function: Callable[[int], SupportsIndex], options: Options) -> Iterator[SupportsIndex]:
    inputs, timeout, start = options.get("inputs"), options.get("timeout"), time.monotonic()
    if inputs is None or not 1 <= inputs <= MOST_INPUTS:
        raise RevembedError(f"a Python function needs inputs=N, its number of input bits, from 1 to {MOST_INPUTS}")
    for x in range(1 << inputs):
        if timeout is not None and time.monotonic() - start > timeout:
            raise TimeoutError(f"no result within {timeout} s")
        yield function(x)


def packed(listed: Iterable[SupportsIndex], options: Options) -> tuple[bytes, tuple[int, int]]:
    """The values in whole bytes, and the numbers of inputs and outputs."""
    values: list[int] = []
    for x, value in enumerate(listed):
        if x == 1 << MOST_INPUTS:
            raise RevembedError(f"the limit is 2^{MOST_INPUTS} values", "limit")
        if not hasattr(value, "__index__") or operator.index(value) < 0:
            raise RevembedError(f"the value at {x} is {value!r}, but must be a whole number from 0 up")
        values.append(operator.index(value))
    inputs = options.get("inputs", max(1, (len(values) - 1).bit_length()))
    if not 1 <= inputs <= MOST_INPUTS or len(values) != 1 << inputs:
        raise RevembedError(f"{inputs} input bits take 2^{inputs} values, but there are {len(values)}")
    needed = max(1, max(values).bit_length())
    outputs = options.get("output_bits", needed)
    if outputs < needed:
        raise RevembedError(f"the value at {values.index(max(values))} does not fit {outputs} bits")
    if outputs > MOST_OUTPUTS:
        raise RevembedError(f"the limit is {MOST_OUTPUTS} outputs", "limit")
    return b"".join(value.to_bytes((outputs + 7) // 8, "little") for value in values), (inputs, outputs)


def request(source: Source, options: Options, **own: object) -> Request:
    """`own` are the options that only this call has."""
    for name in options.keys() - Options.__annotations__.keys():
        raise TypeError(f"there is no option {name}")
    start, sizes = time.monotonic(), None
    if isinstance(source, (str, bytes, os.PathLike)):
        data = bytes_of(source)
    elif isinstance(source, (Mapping, set)):
        raise TypeError("the values must be listed in the order of their inputs")
    else:
        data, sizes = packed(calls_of(source, options) if callable(source) else source, options)
    timeout = options.get("timeout")
    if timeout is not None and sizes is not None:
        timeout = round(max(0.0, timeout - (time.monotonic() - start)), 3)
    named = {re.sub("_(.)", lambda found: found[1].upper(), key): value for key, value in {**options, **own}.items()}
    return Request(data, sizes, json.dumps(named), timeout)
