"""The capacity of a station or a line."""

__all__: list[str] = []
