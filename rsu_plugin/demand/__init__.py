"""Simulated traffic, and the sample town."""
