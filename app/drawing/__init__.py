"""Station plans as SVG."""
