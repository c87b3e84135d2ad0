"""Geometry and coordinate reference systems (CRS), in memory."""
