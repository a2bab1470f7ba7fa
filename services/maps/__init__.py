"""On-board maps: checking, making, locating and reconciling."""
