"""The practice of each country, as data."""
