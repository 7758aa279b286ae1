"""From frames to orthophotos."""
