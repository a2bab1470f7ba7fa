"""What the licences of public data ask to have shown."""

OPENSTREETMAP = "© OpenStreetMap contributors, ODbL"
