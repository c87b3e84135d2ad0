"""JSON and GeoJSON. `records.py` opens a file, and the others are its steps."""
