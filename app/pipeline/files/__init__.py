"""Find, read and write files, under their settings."""
