"""Camera frames with their tags, and the files that describe a flight."""
