"""A proof by induction that a line's equations keep the essentials of interlocking. See docs/proof.md."""

from signalling.proof.outcome import Counterexample, Outcome
from signalling.proof.prover import TIME_LIMIT_S, prove

__all__ = ["TIME_LIMIT_S", "Counterexample", "Outcome", "prove"]
