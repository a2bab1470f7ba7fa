"""Read the graph."""
