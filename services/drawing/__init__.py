"""Plans, maps and regions as SVG."""
