"""Generators: functions that make a fresh question, with its key from the rule book or the simulator."""

from training.questions.generators import (  # noqa: F401 - importing them registers them
    aspects,
    automatic,
    bells,
    braking,
    distances,
    fixed_signals,
    hand_signals,
    lesser_signals,
    lineside,
    traffic,
)
from training.questions.generators.variants import GENERATORS

__all__ = ["GENERATORS"]
