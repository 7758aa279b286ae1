"""The earlier place of two names."""

from ..geometry.push_broom import PushBroom, Track

__all__ = ["PushBroom", "Track"]
