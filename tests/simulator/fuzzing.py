"""Seeded ways of spoiling sound input. ``FUZZ_ROUNDS=20`` tries twenty times as many seeds."""

import os
import random
import re
from copy import deepcopy

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "1"))
ODD_WORDS = [
    *("0", "-1", "0.0001", "1e308", "1e-320", "nan", "inf", "9" * 30, "9" * 5000, "٣", "²", "1_0", "24:00", "12:60"),
    *("", ".", "..", "=", "a=b=c", "B.", ".sm", "B.up", "{x}", "{", "%s", "'", '"', "#", "<b>", "x" * 300),
    *("सिगनल", "İ", "ß", "\u200b", "\u00a0", "\t", "\r", "\x00", "🚂"),
]
ODD_VALUES = [None, True, False, 0, -1, 1, 0.5, 10**30, 1e308, "", " ", "x" * 300, "सिगनल", [], [[]], {}, {"a": 1}]


class Spoiler:
    """Most of its words come from the sound ``lines``, so that much of what it makes gets past the parser."""

    def __init__(self, seed, lines):
        self.dice = random.Random(seed)
        self._lines = lines
        self._words = sorted({word for line in lines for word in line.split()})

    def any_line(self):
        return self.dice.choice(self._lines)

    def spoil(self, line):
        dice, words = self.dice, line.split() or [""]
        at, other = dice.randrange(len(words)), dice.choice(dice.choice((self._words, self._words, ODD_WORDS)))
        match dice.randrange(7):
            case 0:
                del words[at]
            case 1:
                words.insert(at + 1, other)
            case 2:
                words[at:] = self.any_line().split()[at:]
            case 3:
                words[at] = words[at].swapcase()
            case 4:
                words[-1] = re.sub(r"[^=.]*$", lambda _end: dice.choice(ODD_WORDS), words[-1], count=1)
            case _:
                words[at] = other
        return " ".join(words)

    def spoil_tree(self, tree):
        """A copy of a file's content with one value lost, doubled, moved, made odd or taken from elsewhere."""
        dice, tree = self.dice, deepcopy(tree)
        places = list(_places(tree))
        parent, key = dice.choice(places)
        value, kind = parent[key], dice.randrange(8)
        if kind == 0:
            del parent[key]
        elif kind == 1:
            parent[key] = dice.choice(ODD_VALUES)
        elif isinstance(value, list) and value:
            value.append(deepcopy(dice.choice(value)))
        elif kind < 6 and isinstance(value, int | float):
            parent[key] = value + dice.choice((-1, 1)) * dice.choice((1, 20, 80, 200, 1000, value))
        elif kind < 6 and isinstance(value, str) and " " in value:
            parent[key] = self.spoil(value)
        else:
            parent[key] = deepcopy(dice.choice([each[name] for each, name in places if name == key]))
        return tree

    def spoil_bytes(self, content):
        at = self.dice.randrange(len(content))
        odd = self.dice.choice((b"", b"\xff", b"\x00", b"\t", b"\n", b": ", b"[", b"}", b"&a ", b"*a ", b"!!", b"? "))
        return content[:at] + odd + content[at + self.dice.choice((0, 1, 40, len(content))) :]


def _places(tree):
    for key, value in tree.items() if isinstance(tree, dict) else enumerate(tree):
        yield tree, key
        if isinstance(value, dict | list):
            yield from _places(value)
