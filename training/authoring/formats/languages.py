"""A wording for each language in one string, as Moodle's filter has it: ``{mlang hi}...{mlang}``."""

import re

from signalling.text import LocalText

BLOCK = re.compile(r"\{mlang ([A-Za-z_-]{2,12})\}((?:(?!\{mlang).)*)\{mlang\}", re.DOTALL)


def joined(text: LocalText) -> str:
    if isinstance(text, dict):
        return "".join(f"{{mlang {code}}}{wording}{{mlang}}" for code, wording in text.items())
    return text


def split(text: str) -> LocalText:
    """What stands outside the blocks belongs to every language."""
    codes = list(dict.fromkeys(block[1] for block in BLOCK.finditer(text)))[:30]
    return {code.lower().replace("_", "-"): _only(code, text) for code in codes} or text


def _only(code: str, text: str) -> str:
    return BLOCK.sub(lambda block: block[2] if block[1] == code else "", text).strip()
