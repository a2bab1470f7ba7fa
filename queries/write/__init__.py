"""Write the graph."""
