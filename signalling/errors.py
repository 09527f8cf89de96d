"""The two ways in which a command can come to nothing."""

from collections.abc import Sequence
from dataclasses import dataclass

from signalling.rulebook import Rule
from signalling.text import Text, sentences


@dataclass(frozen=True, slots=True)
class Reason:
    """One thing that stands in the way, and the rule behind it if there is one."""

    text: Text
    rule: Rule | None = None


class Refusal(Exception):  # noqa: N818 - a refusal is the railway working, not an error
    """The command was understood, and the equipment would not do it. Nothing has changed."""

    def __init__(self, *reasons: Reason | Text) -> None:
        self.reasons: Sequence[Reason] = [each if isinstance(each, Reason) else Reason(each) for each in reasons]
        self.text = sentences(reason.text for reason in self.reasons)
        self.citation = next((reason.rule.citation for reason in self.reasons if reason.rule), "")
        super().__init__(str(self.text))


class NotUnderstood(Exception):  # noqa: N818
    """The command is malformed or names something that does not exist. Nothing has changed."""

    def __init__(self, text: Text) -> None:
        self.text = text
        super().__init__(str(text))
