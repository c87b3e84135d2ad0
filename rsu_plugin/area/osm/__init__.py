"""Drivable roads and their junctions, from OpenStreetMap."""
