"""What the air does to thermal radiance."""
