"""The atmosphere in files: our tables, soundings, and other models' output."""
