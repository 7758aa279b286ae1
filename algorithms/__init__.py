"""The Processing provider. Each algorithm declares its parameters and calls a core job."""
