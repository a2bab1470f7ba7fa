"""RailJSON, the infrastructure file of OSRD."""
