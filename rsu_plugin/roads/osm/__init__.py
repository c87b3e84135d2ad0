"""Drivable roads, their junctions and buildings, from OpenStreetMap."""
