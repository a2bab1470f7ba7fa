"""Commands that describe a map."""

__all__: list[str] = []
