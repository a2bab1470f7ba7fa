"""Commands that lay out, merge and ride a map."""

__all__: list[str] = []
