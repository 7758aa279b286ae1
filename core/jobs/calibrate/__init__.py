"""The toolbox's group Calibrate and check."""
