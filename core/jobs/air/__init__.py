"""The toolbox's group Atmosphere."""
