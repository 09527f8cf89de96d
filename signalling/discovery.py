"""Verbs and monitors register themselves as their modules are imported."""

import sys
from importlib import import_module
from pkgutil import iter_modules


def import_modules_of(package: str) -> None:
    """In order of name, so that findings of one instant always come in the same order."""
    for name in sorted(module.name for module in iter_modules(sys.modules[package].__path__)):
        import_module(f"{package}.{name}")
