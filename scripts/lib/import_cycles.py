"""Fails if modules of a Rust crate import each other in a circle, at any depth of its folders.

Only modules side by side are compared: a module may use what its parent defines. Unit tests are left out.
Run it from the project's root.
"""

import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

# A crate's source folder, and then the names that lead to a module.
ModulePath = tuple[str, ...]

CRATE_FOLDERS = ("cli", "core", "js", "python", "tests", "web")
COMMENT_OR_TESTS = re.compile(r"//.*|#\[cfg\(test\)\]\nmod \w+ \{(?s:.*)")


def module_of(file: Path) -> ModulePath:
    crate, _, inside = file.with_suffix("").as_posix().partition("/src/")
    return (f"{crate}/src", *(name for name in inside.split("/") if name not in ("lib", "main", "mod")))


def paths_in(code: str) -> Iterator[list[str]]:
    """Every path that is written, with `a::{b, c}` as `a::b` and `a::c`."""
    group = re.compile(r"((?:\w+::)+)\{([^{}]*)\}")
    while group.search(code):
        code = group.sub(lambda found: ", ".join(found[1] + name.strip() for name in found[2].split(",")), code)
    return (path.split("::") for path in re.findall(r"\w+(?:::\w+)+", code))


def main() -> None:
    files = (file for folder in CRATE_FOLDERS for file in Path(folder).glob("**/src/**/*.rs"))
    code = {module_of(file): COMMENT_OR_TESTS.sub("", file.read_text("utf-8")) for file in files}
    imported = {
        (*module, path[-1]): path
        for module, text in code.items()
        for path in paths_in(" ".join(re.findall(r"^(?:pub\S* )?use [^;]*", text, re.MULTILINE)))
        if path[0] in ("crate", "super") or (*module, path[0]) in code
    }

    def defining_module(module: ModulePath, path: list[str]) -> ModulePath:
        """Follows `path` from `module`, also through what is imported there and passed on."""
        for name in path:
            if name in ("crate", "super"):
                module = module[:1] if name == "crate" else module[:-1]
            elif (*module, name) in code:
                module = (*module, name)
            elif (*module, name) in imported:
                module = defining_module(module, imported[(*module, name)])
            else:
                break
        return module

    uses: dict[str, set[str]] = defaultdict(set)
    for user, text in code.items():
        for path in paths_in(text):
            used = defining_module(user, path)
            for depth, (own, other) in enumerate(zip(user, used), 1):
                if own != other:
                    uses["/".join(user[:depth])].add("/".join(used[:depth]))
                    break
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        sys.exit("These modules import each other in a circle: " + " -> ".join(reversed(error.args[1])))


main()
