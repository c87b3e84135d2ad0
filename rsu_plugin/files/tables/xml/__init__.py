"""Formats of XML, and the other forms of SUMO's output."""
