"""Geometry and CRS, in memory."""
