"""The workbench in the browser."""

__all__: list[str] = []
