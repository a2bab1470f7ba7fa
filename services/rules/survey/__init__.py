"""Rules on surveyed track."""
