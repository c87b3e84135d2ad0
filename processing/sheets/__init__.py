"""Site sheets, laid out by QGIS."""
