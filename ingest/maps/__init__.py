"""On-board maps as .gps files and tables, and the fixes and surveys that go with them."""
