"""Two-rail plans: polarity, apparatus and traction return."""
