"""IMX (IMSpoor), ProRail's exchange format."""
