"""Reads positions, and finds their CRS."""
