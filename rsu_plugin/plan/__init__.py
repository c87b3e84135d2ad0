"""Choosing the zones that get units, to meet a goal."""
