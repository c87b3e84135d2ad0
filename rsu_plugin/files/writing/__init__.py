"""Writes outputs whole or not at all, and never over an input."""
