"""Rules on two-rail plans and traction return."""
