"""Invented fixes."""
