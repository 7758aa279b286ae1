"""Where the data that ships with TIRkit lives."""

from pathlib import Path

RESOURCES = Path(__file__).resolve().parents[2] / "resources"
