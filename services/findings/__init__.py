"""The catalogue of rules, and the wording and fingerprints of findings."""
