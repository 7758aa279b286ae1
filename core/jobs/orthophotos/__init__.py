"""The toolbox's group Orthophotos."""
