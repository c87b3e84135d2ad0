"""Checks of how good a plan is, and of how far its figures can be trusted."""
