"""What comes with a flight line: its times, geolocation, control points and ground."""
