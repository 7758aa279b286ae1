"""Single-band correction, and calibration against ground readings."""
