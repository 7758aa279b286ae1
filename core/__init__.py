"""Everything that works without QGIS. Units: µm, W/(m² sr µm), kelvin, metres."""

VERSION = "0.1.0"
