"""The only code that knows a file format or a foreign unit."""
