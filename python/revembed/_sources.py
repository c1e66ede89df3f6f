"""What can stand for a function, and how it goes to the core with a call's options."""

import inspect
import itertools
import json
import operator
import os
import re
import reprlib
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, SupportsIndex, get_args

from ._errors import RevembedError
from ._json import camel_case
from ._objects import Circuit
from ._qiskit import from_qiskit, is_qiskit
from ._records import Options

MOST_INPUTS = 20
MOST_OUTPUTS = 4096
# As a formula, such a name would be a product.
FILE_NAME = re.compile(r"[\w./\\~-]+\.(pla|txt|csv|blif|bench|aag|aig|sv|cnf|spec|real|tfc|qasm)|[\w./\\~-]{3,}\.v")
CONTROL_BYTE = re.compile(rb"[\0-\x08\x0e-\x19\x1b-\x1f]")
# Binary AIGER and UTF-16 are texts that have such bytes.
TEXT_WITH_CONTROLS = re.compile(rb"aig \d|(\xff\xfe|\xfe\xff\0|\0)?([\t-\r -~]\0){3}")

Text = str | bytes | os.PathLike[str]
Value = SupportsIndex | tuple[SupportsIndex, ...]
Source = Text | Circuit | Iterable[Value] | Callable[..., Value]


@dataclass(frozen=True)
class Request:
    """A call as the core takes it."""

    data: bytes
    sizes: tuple[int, int] | None
    options: str
    timeout: tuple[float, float] | None
    """The seconds that are allowed, and those that are spent."""


def bytes_of(text: Text) -> bytes:
    if isinstance(text, os.PathLike):
        with open(text, "rb") as file:
            return file.read()
    if isinstance(text, str) and FILE_NAME.fullmatch(text):
        raise RevembedError(f"a string is the text itself; for the file, give pathlib.Path({text!r})")
    return text.encode() if isinstance(text, str) else text


def text_in(buffer: bytearray | memoryview) -> bytes | None:
    """Its bytes, unless they are a list of values: 2, 4, 8, … of them, with some that no text has."""
    data = bytes(buffer)
    has_values = len(data).bit_count() == 1 and CONTROL_BYTE.search(data) and not TEXT_WITH_CONTROLS.match(data)
    return None if has_values or memoryview(buffer).itemsize > 1 else data


def whole(value: object, what: str) -> int:
    """`value` as an int from 0 up. It may be one of NumPy's numbers or truth values."""
    plain = value.item() if hasattr(value, "item") and getattr(value, "ndim", 0) == 0 else value
    if not isinstance(plain, SupportsIndex) or operator.index(plain) < 0:
        raise RevembedError(f"{what} is {reprlib.repr(value)}, but must be a whole number from 0 up")
    return operator.index(plain)


def argument_widths(function: Callable[..., Value], inputs: int) -> list[int]:
    """All inputs are one number, or else the function's arguments share them equally."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:
        return [inputs]
    count = max(1, sum(it.default is it.empty and it.kind <= it.POSITIONAL_OR_KEYWORD for it in parameters))
    if inputs % count:
        raise RevembedError(f"{count} arguments cannot share inputs={inputs} equally; take one number, and split it")
    return [inputs // count] * count


def calls_of(function: Callable[..., Value], inputs: int | None, timeout: float | None) -> Iterator[Value]:
    if inputs is None or not 1 <= inputs <= MOST_INPUTS:
        raise RevembedError(f"a Python function needs inputs=N, its number of input bits, from 1 to {MOST_INPUTS}")
    start, ranges = time.monotonic(), [range(1 << width) for width in argument_widths(function, inputs)]
    # The first argument has the lowest bits, so it changes fastest.
    for arguments in itertools.product(*ranges):
        if timeout is not None and time.monotonic() - start > timeout:
            raise TimeoutError(f"no result within {timeout} s")
        yield function(*reversed(arguments))


def packed(listed: Iterable[Value], inputs: int | None, outputs: int | None) -> tuple[bytes, tuple[int, int]]:
    """The values in whole bytes, and the numbers of inputs and outputs."""
    values: list[int] = []
    for x, value in enumerate(listed):
        if x == 1 << MOST_INPUTS:
            raise RevembedError(f"the limit is 2^{MOST_INPUTS} values", "limit")
        if isinstance(value, tuple):
            bits = [whole(bit, f"a part of the value at {x}") for bit in value]
            outputs = len(bits) if outputs is None else outputs
            if max(bits, default=0) > 1 or len(bits) != outputs:
                raise RevembedError(f"the value at {x} is {reprlib.repr(value)}, but a tuple must be {outputs} bits")
            values.append(sum(bit << at for at, bit in enumerate(bits)))
        else:
            values.append(int(value) if isinstance(value, int) and value >= 0 else whole(value, f"the value at {x}"))
    inputs = max(1, (len(values) - 1).bit_length()) if inputs is None else inputs
    if not 1 <= inputs <= MOST_INPUTS or len(values) != 1 << inputs:
        raise RevembedError(f"a list needs a value for each of 2^{inputs} inputs, but there are {len(values)}")
    needed = max(1, max(values).bit_length())
    outputs = needed if outputs is None else outputs
    if outputs < needed:
        raise RevembedError(f"the value at {values.index(max(values))} does not fit {outputs} bits")
    if outputs > MOST_OUTPUTS:
        raise RevembedError(f"the limit is {MOST_OUTPUTS} outputs", "limit")
    return b"".join(value.to_bytes((outputs + 7) // 8, "little") for value in values), (inputs, outputs)


def checked_options(options: Mapping[str, object], declared: Mapping[str, object]) -> dict[str, Any]:
    """Those that are set, each with the type that is `declared` for it."""
    for name in options.keys() - declared.keys():
        raise TypeError(f"there is no option {name}")
    checked = {name: value for name, value in options.items() if value is not None}
    for name, value in checked.items():
        kinds = get_args(declared[name]) or (declared[name],)
        if int in kinds:
            checked[name] = whole(value, name)
        elif bool in kinds:
            checked[name] = bool(value)
        elif name == "timeout" and not (isinstance(value, (int, float)) and value >= 0):
            raise RevembedError(f"timeout is {value!r}, but must be a number of seconds")
        elif name != "timeout" and not isinstance(value, str):
            advice = "; the number of output bits is output_bits" * (name == "outputs")
            raise RevembedError(f"{name} is {value!r}, but must be a string{advice}")
    return checked


def request(source: Source, options: Mapping[str, object], kind: type = Options) -> Request:
    """`kind` declares the options that this call has."""
    start, sizes, given = time.monotonic(), None, checked_options(options, kind.__annotations__)
    inputs, timeout = given.get("inputs"), given.pop("timeout", None)
    if isinstance(source, (str, bytes, os.PathLike)):
        data = bytes_of(source)
    elif isinstance(source, (bytearray, memoryview)) and (text := text_in(source)) is not None:
        data = text
    elif isinstance(source, Circuit):
        if source.oracle == "phase":
            raise RevembedError("a phase oracle has no outputs, so it is no source; give the function that it is for")
        data = source.write("qasm").encode()
    elif is_qiskit(source):
        data = from_qiskit(source).encode()
    elif isinstance(source, (Mapping, set)):
        raise TypeError("the values must be listed in the order of their inputs")
    elif not callable(source) and not isinstance(source, Iterable) and not hasattr(source, "__getitem__"):
        raise TypeError(f"a source is text, a circuit, a list of values or a function, not {reprlib.repr(source)}")
    else:
        values = calls_of(source, inputs, timeout) if callable(source) else source
        data, sizes = packed(values, inputs, given.get("output_bits"))
    named = {camel_case(key): value for key, value in given.items()}
    limit = None if timeout is None else (timeout, time.monotonic() - start)
    return Request(data, sizes, json.dumps(named), limit)
