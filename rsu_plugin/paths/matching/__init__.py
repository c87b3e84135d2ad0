"""Leads paths along the roads."""
