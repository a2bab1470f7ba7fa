"""The routes of a plan."""

__all__: list[str] = []
