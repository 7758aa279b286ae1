"""Any GDAL raster: its pixels, bands and fill read, and ours written."""
