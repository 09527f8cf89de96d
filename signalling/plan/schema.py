"""The line file, format 1. Chainages are whole metres and grow in the Up direction."""

from enum import StrEnum
from typing import Annotated, Literal

from pydantic import Field

from signalling.files import FileModel
from signalling.ids import Direction
from signalling.text import LocalText

Name = Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9_-]*$", max_length=40)]
Chainage = Annotated[int, Field(ge=0, le=5_000_000)]
Speed = Annotated[int, Field(ge=5, le=200)]


class Ending(StrEnum):
    """What a train finds where a road stops."""

    BOUNDARY = "boundary"
    SAND_HUMP = "sand-hump"
    TRAP = "trap"
    BUFFER_STOP = "buffer-stop"


class SignalKind(StrEnum):
    DISTANT = "distant"
    INNER_DISTANT = "inner-distant"
    HOME = "home"
    CALLING_ON = "calling-on"
    STARTER = "starter"
    ADVANCED_STARTER = "advanced-starter"


class Span(FileModel):
    start: Chainage = Field(alias="from")
    end: Chainage = Field(alias="to")


class RoadEntry(Span):
    """One unbroken length of rail: a main line, a loop or a siding."""

    id: Name
    name: LocalText
    level: int = Field(ge=-50, le=50, description="Its row in the drawing, from the top. Up trains run to the right.")
    direction: Direction | None = Field(None, description="The way that trains are signalled. Leave out for both.")
    begins: Ending | None = Field(None, description="What is at the low end. Leave out if points lead onto it.")
    ends: Ending | None = Field(None, description="What is at the high end. Leave out if it leads into points.")


class GradientEntry(Span):
    """A slope, as an Up train meets it."""

    slope: Literal["rising", "falling"]
    one_in: int = Field(ge=30, le=10_000)


class Place(FileModel):
    road: Name
    at: Chainage


class PointsEntry(FileModel):
    """A connection between two roads. It has a switch at each end that lies inside a road; normal is straight on."""

    id: Name
    start: Place = Field(alias="from")
    end: Place = Field(alias="to")
    speed_kmh: Speed | None = None


class TrackEntry(Span):
    """A track circuit. It also takes in the nearer half of any connection that starts inside it."""

    id: Name
    road: Name


class SignalEntry(Place):
    id: Name
    kind: SignalKind
    direction: Direction
    aspects: int | None = Field(None, ge=2, le=4, description="For a stop signal: 2, 3 or 4 aspects.")


class StationEntry(FileModel):
    id: Annotated[str, Field(pattern=r"^[A-Z][A-Z0-9]*$", max_length=8)]
    name: LocalText
    station_class: Literal["B"] = Field("B", alias="class")
    at: Chainage = Field(description="The Station Master's office.")
    signals: list[SignalEntry] = Field(default=[], max_length=400)
    points: list[PointsEntry] = Field(default=[], max_length=200)
    tracks: list[TrackEntry] = Field(default=[], max_length=800)


class SectionEntry(FileModel):
    """The line between two stations, named in the Up direction."""

    start: Name = Field(alias="from")
    end: Name = Field(alias="to")
    instrument: Literal["block-panel"]


class LineFile(FileModel):
    format: Literal[1]
    name: Name
    title: LocalText
    speed_kmh: Speed
    overlap_release_s: int | None = Field(None, ge=1, le=600, description="No source gives it; 120 is assumed.")
    roads: list[RoadEntry] = Field(min_length=1, max_length=300)
    gradients: list[GradientEntry] = Field(default=[], max_length=300)
    stations: list[StationEntry] = Field(min_length=1, max_length=30)
    sections: list[SectionEntry] = Field(default=[], max_length=60)
