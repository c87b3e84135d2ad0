"""The aggregates, and their files."""
