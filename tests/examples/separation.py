from .cubes import atmosphere

__all__ = ["artemiss", "defilte", "tes"]

artemiss = defilte = tes = atmosphere
