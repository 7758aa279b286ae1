"""Scan lines to maps."""
