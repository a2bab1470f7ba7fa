"""The outline of a region."""
