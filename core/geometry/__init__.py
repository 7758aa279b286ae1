"""Where each pixel looked: sensors, the terrain that their rays meet, and the mosaic loop."""
