"""Build and merge maps."""
