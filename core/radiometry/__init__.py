"""Spectral bands and Planck's law."""
