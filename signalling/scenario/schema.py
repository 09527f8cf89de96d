"""The scenario file, format 1."""

from typing import Annotated, Literal

from pydantic import Field

from signalling.files import FileModel
from signalling.text import LocalText

Slug = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9-]*$", max_length=60)]
Command = Annotated[str, Field(min_length=1, max_length=500)]
ConditionText = Annotated[
    str,
    Field(
        pattern=r"^\S+ +[a-z_]+(=|!=|<|>)\S+$",
        max_length=200,
        description="A subject of `show`, a field and a test: `T1 berthed_at=B`, `T1 speed<15`.",
    ),
]
Values = dict[Annotated[str, Field(pattern=r"^[a-z_]+$")], Annotated[str, Field(pattern=r"^[^\n]*$", max_length=100)]]


class GoalEntry(FileModel):
    text: LocalText
    when: ConditionText
    in_turn: bool = Field(False, description="It counts only once the goal before it is met.")
    secret: bool = Field(False, description="It would give the trouble away, so it is shown only once it is met.")


class StepEntry(FileModel):
    text: LocalText
    when: ConditionText
    points_to: str | None = Field(None, description="The element that the step is about.")


class TriggerEntry(FileModel):
    when: ConditionText | None = None
    after: str | int = Field(0, description="Seconds from when the condition first holds, or from the start.")
    do: list[Command] = Field(min_length=1, max_length=50)


class SolutionEntry(FileModel):
    do: Command = Field(description="A command of the trainee's, `wait SECONDS` or `until CONDITION`.")
    why: LocalText | None = Field(None, description="The commentary when the solution is watched.")
    rule: str | None = Field(None, description="The citation that is breached if this step is left out.")


class VariantEntry(FileModel):
    given: Values = Field(description="It is the solution when the seed has picked all these values.")
    solution: list[Command | SolutionEntry] = Field(min_length=1, max_length=500)


class PartnerEntry(FileModel):
    role: str
    briefing: LocalText
    goals: list[GoalEntry] = Field(min_length=1, max_length=20)


class ScenarioFile(FileModel):
    """Any ``{name}`` in a text, command or condition is filled in from ``vary``."""

    format: Literal[1]
    name: Slug
    bank: Slug
    order: int = Field(100, ge=0, le=1000, description="Its place in the bank.")
    title: LocalText
    summary: LocalText
    briefing: LocalText
    line: Slug
    role: str
    pass_mark: int = Field(80, ge=0, le=100)
    minutes: int = Field(60, ge=1, le=24 * 60, description="The run ends by itself after this much railway time.")
    vary: list[Annotated[list[Values], Field(min_length=1, max_length=50)]] = Field(
        default=[], max_length=20, description="The seed picks one set of values from each list; seed 0, the first."
    )
    seeds: int | None = Field(
        None, ge=1, le=1000, description="Only this many runs exist. Their seeds pick from `vary` in turn, not by lot."
    )
    stage: list[Command] = Field(default=[], max_length=200)
    triggers: list[TriggerEntry] = Field(default=[], max_length=50)
    goals: list[GoalEntry] = Field(min_length=1, max_length=20)
    partners: list[PartnerEntry] = Field(
        default=[], max_length=5, description="The other posts that trainees take in a shared room."
    )
    guide: list[StepEntry] = Field(default=[], max_length=40)
    solution: list[Command | SolutionEntry] = Field(min_length=1, max_length=500)
    variants: list[VariantEntry] = Field(
        default=[], max_length=50, description="The first that fits the seed takes the place of `solution`."
    )
