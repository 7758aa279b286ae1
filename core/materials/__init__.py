"""Matching emissivity spectra to materials."""
