"""Keeps fixes and paths: in memory, on disk or on a cluster."""
