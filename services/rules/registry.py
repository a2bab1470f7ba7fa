"""Importing this module enters every rule of this package in the catalogue."""

from importlib import import_module
from pkgutil import iter_modules

from railgraph.services import rules

for _module in iter_modules(rules.__path__):
    import_module(f"{rules.__name__}.{_module.name}")
