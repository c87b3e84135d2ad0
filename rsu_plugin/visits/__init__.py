"""Paths through zones."""
