"""Matches paths to the roads."""
