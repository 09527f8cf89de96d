"""Cited rules and their figures, in our own words."""

from signalling.rulebook.book import Figure, Rule, RuleBook

__all__ = ["Figure", "Rule", "RuleBook"]
