"""Counts of vehicles per zone and per pair of zones, and the files that hold them."""
