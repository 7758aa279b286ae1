"""A cube with its atmosphere, on which the corrections and retrievals work."""
