"""The formats of spectral libraries, and the emissivity prior."""
