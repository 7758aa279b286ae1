"""The toolbox's group Materials."""
