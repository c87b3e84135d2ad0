"""The QGIS side: the provider, its algorithms, and layers in and out."""
