"""What a calculator asks for. The page and the command line both build their inputs from these."""

from dataclasses import dataclass

from signalling.text import Text


class UnworkableError(ValueError):
    """Figures that are each within their limits, but that cannot be worked together."""

    def __init__(self, text: Text) -> None:
        super().__init__(str(text))
        self.text = text


@dataclass(frozen=True)
class Quantity:
    name: str
    label: Text
    least: float
    most: float
    required: bool = False

    def allows(self, value: float) -> bool:
        return self.least <= value <= self.most
