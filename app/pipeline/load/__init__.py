"""Put documents into the graph."""
