"""The toolbox's group Temperature and emissivity."""
