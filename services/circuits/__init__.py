"""Track circuits and their topology marks."""
