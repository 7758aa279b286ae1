"""Temperature and emissivity from radiance."""
