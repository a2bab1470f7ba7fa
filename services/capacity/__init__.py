"""The capacity of a station, from its plan and a scenario."""
