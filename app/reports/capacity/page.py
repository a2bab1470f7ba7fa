"""A capacity report as one HTML page that needs nothing else."""

from base64 import b64encode
from importlib.resources import files

from jinja2 import Environment, StrictUndefined

from railgraph.reports.capacity.blocks import Outline, Picture


def _address(picture: Picture) -> str:
    """As an image, a drawing keeps its styles and ids from those of the next."""
    kind, content = ("svg+xml", picture.svg().encode("utf-8", "replace")) if picture.svg else ("png", picture.png())
    return f"data:image/{kind};base64,{b64encode(content).decode()}"


def page(report: Outline) -> str:
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    template = environment.from_string((files(__package__) / "report.html").read_text(encoding="utf-8"))
    blocks = [(type(block).__name__, block) for block in report.blocks]
    return template.render(report=report, blocks=blocks, address=_address)
