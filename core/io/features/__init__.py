"""Points and polygons, and the pixels under them."""
