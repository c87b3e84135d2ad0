"""Joins fixes into paths, and stores them."""
