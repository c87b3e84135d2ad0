"""Turns QGIS's layers and values into the inputs of a tool."""
