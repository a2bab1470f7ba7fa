"""Rules on where joints and signals stand."""
