"""Turns tables into fixes: finds which column holds what, and what its values mean."""
