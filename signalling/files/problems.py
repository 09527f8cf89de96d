"""What is wrong with a file, and where."""

from collections.abc import Iterable
from dataclasses import dataclass

from signalling.text import Text, _


@dataclass(frozen=True, slots=True)
class Problem:
    message: Text
    line: int | None = None
    element: str = ""

    @property
    def text(self) -> Text:
        """The message, led by its place."""
        text = _("{element}: {message}", element=self.element, message=self.message) if self.element else self.message
        return text if self.line is None else _("line {line}: {message}", line=self.line, message=text)


class FileProblems(Exception):  # noqa: N818 - it carries several problems
    """A file that cannot be used, with everything found wrong in it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(problems, key=lambda problem: problem.line or 0)
        super().__init__("\n".join(str(problem.text) for problem in self.problems))
