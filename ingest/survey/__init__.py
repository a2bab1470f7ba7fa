"""From surveyed lines to stations and hauls. Lines and points come as OpenStreetMap has them: nodes, ways and tags."""
