"""Find where in a surveyed network a plan lies, by the shape of its track."""
