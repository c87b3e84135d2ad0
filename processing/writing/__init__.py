"""Turns a tool's results into QGIS's layers and files."""
