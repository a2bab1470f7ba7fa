"""Rules on on-board maps."""
