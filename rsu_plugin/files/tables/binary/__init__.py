"""Binary formats: GeoPackage, Parquet, xlsx, and those that GDAL reads."""
