"""The public interface, as data. Run this file to print it for a release's record."""

import importlib
import inspect
import json

PACKAGES = ["lisp", "lisp.external", "lisp.stepper", "formalgol", "formalisp"]
PACKAGES += [f"formalisp.{each}" for each in ("bridge", "editing", "lexers", "magics", "views")]


def parameters(function):
    """Each as it is written: `name`, `name=` with a default, and `*name=` if keyword-only."""
    try:
        found = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return []
    return [
        "*" * (each.kind is each.KEYWORD_ONLY) + each.name + "=" * (each.default is not each.empty)
        for each in found
        if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)
    ]


def members(name, thing):
    yield name, parameters(thing)
    if inspect.isclass(thing):
        for owner in thing.__mro__:
            if owner.__module__.split(".")[0] in PACKAGES:
                for member in vars(owner):
                    if not member.startswith("_"):
                        yield f"{name}.{member}", parameters(getattr(thing, member))


def signatures():
    found = {}
    for known_as in PACKAGES:
        package = importlib.import_module(known_as)
        for name in package.__all__:
            found.update(members(f"{known_as}.{name}", getattr(package, name)))
    return found


if __name__ == "__main__":
    rows = (f"{json.dumps(name)}: {json.dumps(each)}" for name, each in signatures().items())
    print("{\n" + ",\n".join(rows) + "\n}")
