"""The toolbox's group Prepare."""
