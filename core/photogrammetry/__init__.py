"""From frames to orthophotos. SciPy is imported on use, to keep it out of QGIS's start-up."""
