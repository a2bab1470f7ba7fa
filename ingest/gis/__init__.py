"""Layers of track centre lines: GeoJSON, GeoPackage and Shapefile."""
