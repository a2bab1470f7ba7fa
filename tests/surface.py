"""All that the user docs offer to programs, a line for each thing."""

import inspect
import re

import typer

import railgraph
from railgraph.cli import cli
from railgraph.queries.library import named_queries
from railgraph.queries.schema.graph import NODES
from railgraph.queries.schema.relationships import RELATIONSHIPS
from railgraph.services.findings.catalogue import catalogue


def commands():
    pending = list(typer.main.get_command(cli).commands.items())
    for name, command in pending:
        pending += [(f"{name} {word}", inner) for word, inner in getattr(command, "commands", {}).items()]
        yield f"command {name}"
        yield from (f"command {name} {flag}" for each in command.params for flag in each.opts if flag[0] == "-")


def _arguments(name, function):
    yield f"python {name}"
    for number, each in enumerate(inspect.signature(function).parameters.values()):
        place = "" if each.kind is each.KEYWORD_ONLY else f" at {number}"
        yield f"python {name}({each.name}{place}{'' if each.default is each.empty else ', optional'})"


def python_names():
    for name in railgraph.__all__:
        thing = getattr(railgraph, name)
        yield from _arguments(name, thing) if inspect.isfunction(thing) else [f"python {name}"]
    for name, method in inspect.getmembers(railgraph.Store, inspect.isfunction):
        if name[0] != "_":
            yield from _arguments(f"Store.{name}", method)


def rules():
    for code, rule in catalogue().items():
        yield f"rule {code}"
        yield from (f"rule {code} {limit}" for limit in rule.limits)


def graph():
    for node in NODES:
        for label in node.labels.split(":"):
            yield f"label {label}"
        yield from (f"label {node.labels.partition(':')[0]}.{key}" for key in node.public)
    for link in RELATIONSHIPS:
        yield from (f"relationship {link.name}{key}" for key in ("", *(f".{key}" for key in link.public)))
    for name, query in named_queries().items():
        yield f"query {name}"
        yield from (f"query {name} ${each.name}{'' if each.required else ', optional'}" for each in query.parameters)


def keys_of(value, path):
    """The keys of some JSON, as dotted paths. A key that is no plain word is an id or a name, and so data."""
    if isinstance(value, list):
        for each in value:
            yield from keys_of(each, path)
    elif isinstance(value, dict) and all(re.fullmatch("[a-z_]+", key) for key in value):
        for key, each in value.items():
            yield f"{path}.{key}"
            yield from keys_of(each, f"{path}.{key}")


def declared():
    """All but the keys of the commands' JSON, which only running them shows."""
    return {*commands(), *python_names(), *rules(), *graph()}
