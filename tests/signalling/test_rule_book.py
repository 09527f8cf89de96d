"""A rule or a figure is looked up by its key, so a second one with that key would take its place."""

import sys

import pytest

from signalling.rulebook.book import FIGURES, RULES, Figure, Rule


@pytest.mark.usefixtures("play")
@pytest.mark.parametrize(("kind", "book"), [(Rule, RULES), (Figure, FIGURES)])
def test_no_two_share_a_key(kind, book):
    modules = [module for name, module in sys.modules.items() if name.startswith("signalling.")]
    declared = [value for module in modules for value in vars(module).values() if isinstance(value, kind)]
    assert len(declared) > 20
    assert [each.key for each in declared if book[each.key] != each] == []
