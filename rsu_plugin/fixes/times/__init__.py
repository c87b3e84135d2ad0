"""Reads times, and chooses those that count."""
