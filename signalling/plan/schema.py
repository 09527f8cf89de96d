"""The line file, format 1. Chainages are whole metres and grow in the Up direction."""

from collections.abc import Iterator
from enum import StrEnum
from typing import Annotated, Literal

from pydantic import Field

from signalling.files import FileModel
from signalling.files.tree import Location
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
    ROUTING_HOME = "routing-home"
    SHUNT = "shunt"
    INTERMEDIATE_BLOCK = "ib"
    AUTOMATIC = "automatic"
    GATE = "gate-signal"
    WARNER = "warner"
    OUTER = "outer"
    REPEATING = "repeating"


class Signalling(StrEnum):
    """The system of fixed signals (IRISET S-1 chapter 4 and 6.4)."""

    COLOUR_LIGHT = "colour-light"
    TWO_ASPECT_COLOUR_LIGHT = "two-aspect-colour-light"
    LOWER_QUADRANT = "lower-quadrant"
    UPPER_QUADRANT = "upper-quadrant"
    MODIFIED_LOWER_QUADRANT = "modified-lower-quadrant"

    @property
    def semaphore(self) -> bool:
        return self is not Signalling.COLOUR_LIGHT and self is not Signalling.TWO_ASPECT_COLOUR_LIGHT

    @property
    def two_aspect(self) -> bool:
        """Territory with the larger overlaps (GR 3.40(3) and 8.01(2))."""
        return self is Signalling.LOWER_QUADRANT or self is Signalling.TWO_ASPECT_COLOUR_LIGHT

    @property
    def has_caution(self) -> bool:
        """A stop signal can warn of the next. Where none can, that is left to a Warner."""
        return self is Signalling.COLOUR_LIGHT or self is Signalling.UPPER_QUADRANT


class SignalForm(StrEnum):
    """What a signal is made of."""

    LIGHT = "light"
    ARM = "arm"
    DISC = "disc"
    MINIATURE_ARM = "miniature-arm"
    BANNER = "banner"


class IndicatorKind(StrEnum):
    POINT = "point"
    TRAP = "trap"
    SHUNTING_PERMITTED = "shunting-permitted"


class SafetySiding(StrEnum):
    """A catch siding guards a station from the section above it, and a slip siding the section below (IRSEM 7.5.1)."""

    CATCH = "catch"
    SLIP = "slip"


class BoardKind(StrEnum):
    SHUNTING_LIMIT = "shunting-limit"
    BLOCK_SECTION_LIMIT = "block-section-limit"


class NoticeKind(StrEnum):
    """Warning and indication boards (IRSEM 7.2 and 7.3). They inform a Loco Pilot, and stop nothing."""

    GOODS_WARNING = "goods-warning"
    PASSENGER_WARNING = "passenger-warning"
    UNWARNED_SIGNAL = "unwarned-signal"
    TOKEN_TERRITORY = "token-territory"
    ABSOLUTE_TERRITORY = "absolute-territory"
    AUTOMATIC_TERRITORY = "automatic-territory"
    GATES_AHEAD = "gates-ahead"
    SPEED_RESTRICTION = "speed-restriction"
    SIDING_MARKER = "siding-marker"


class InstrumentKind(StrEnum):
    """How the line between two stations is worked."""

    BLOCK_PANEL = "block-panel"
    LOCK_AND_BLOCK = "lock-and-block"
    TOKEN = "token"
    TOKENLESS_HANDLE = "tokenless-handle"
    TOKENLESS_BUTTONS = "tokenless-push-button"
    AUTOMATIC = "automatic"
    DIRECTION_PANEL = "direction-of-traffic"

    @property
    def automatic(self) -> bool:
        return self is InstrumentKind.AUTOMATIC or self is InstrumentKind.DIRECTION_PANEL

    @property
    def single_line(self) -> bool:
        return self not in (InstrumentKind.BLOCK_PANEL, InstrumentKind.LOCK_AND_BLOCK, InstrumentKind.AUTOMATIC)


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
    use: Literal["passenger", "goods", "siding"] | None = Field(
        None, description="If left out: passenger where a stop signal stands on it, or else siding."
    )


class GradientEntry(Span):
    """A slope, as an Up train meets it."""

    slope: Literal["rising", "falling"]
    one_in: int = Field(ge=30, le=10_000)


class Place(FileModel):
    road: Name
    at: Chainage


class ConnectionEntry(FileModel):
    """A connection between two roads. It has a switch at each end that lies inside a road; normal is straight on."""

    id: Name
    start: Place = Field(alias="from")
    end: Place = Field(alias="to")
    speed_kmh: Speed | None = None


class PointsEntry(ConnectionEntry):
    siding: SafetySiding | None = Field(None, description="They lead into a catch or slip siding, and rest set for it.")


class SidingEntry(ConnectionEntry):
    """The points of an outlying siding, which the Guard works from a ground frame."""

    name: LocalText
    release: Literal["token", "key"] = Field(description="The section's token frees them, or a key sent by wire.")
    detected: bool = Field(True, description="The last stop signals prove them. If not, the facing speed is lower.")
    station: Name | None = Field(None, description="The station that controls it. 'from' if left out.")


class HaltEntry(Span):
    """A class D station: a platform between two block stations."""

    id: Annotated[str, Field(pattern=r"^[A-Z][A-Z0-9]*$", max_length=8)]
    name: LocalText
    roads: list[Name] = Field(min_length=1, max_length=50, description="Those that have a platform.")


class CabinEntry(FileModel):
    """It works the signals and points that are nearer to it than to any other cabin of the station."""

    id: Name
    name: LocalText
    at: Chainage


class IndicatorEntry(FileModel):
    id: Name
    kind: IndicatorKind
    of: Name = Field(description="Its points; or, for shunting permitted, the signal with which it works.")


class TrackEntry(Span):
    """A track circuit. It also takes in the nearer half of any connection that starts inside it."""

    id: Name
    road: Name
    both_ways: bool = Field(False, description="Trains may be signalled over it against the direction of its road.")
    axle_counter: bool = Field(False, description="It counts axles, so it can miscount and be reset.")


class SignalEntry(Place):
    id: Name
    kind: SignalKind
    direction: Direction
    aspects: int | None = Field(None, ge=2, le=4, description="For a stop signal: 2, 3 or 4 aspects.")
    also_distant: bool = Field(False, description="A stop signal that is also the distant of the next stop signal.")
    semi_automatic: bool = Field(False, description="A station's signal that a king knob can set to work by itself.")
    modified: bool = Field(False, description="An automatic signal that the station ahead can control in fog.")
    form: SignalForm | None = Field(None, description="For a shunt or repeating signal, if not the usual one.")
    co_acting: bool = Field(False, description="A duplicate stands lower on the post.")
    unworked: bool = Field(False, description="A Warner that is fixed at ON.")
    sighting_m: int | None = Field(None, ge=0, le=5000, description="Its unbroken view, counting any repeater.")
    side: Literal["left", "above", "right"] = Field("left", description="Where it stands, as a Loco Pilot sees it.")
    markers: list[Literal["P", "C", "G", "IB", "A", "AG", "arrow"]] | None = Field(
        None, max_length=7, description="Those on its post. If left out, it has those that it should."
    )
    route_indicator: bool | None = Field(None, description="If left out, it has one where its routes diverge.")


class BoardEntry(Place):
    id: Name
    kind: BoardKind
    direction: Direction = Field(description="The way that the shunting moves which it limits are going.")


class NoticeEntry(Place):
    id: Name
    kind: NoticeKind
    direction: Direction = Field(description="The way that the trains which read it are going.")


class GateEntry(FileModel):
    """A level crossing."""

    id: Name
    at: Chainage
    roads: list[Name] = Field(min_length=1, max_length=50, description="Those that the highway crosses.")
    interlocked: bool = True
    gate_class: Literal["special", "A", "B1", "B2", "C", "D"] | None = Field(None, alias="class")
    station: Name | None = Field(None, description="Whose telephone it has. For a section, 'from' if left out.")


class Equipped(FileModel):
    """A station or a section. Its id leads the name of everything in it."""

    signals: list[SignalEntry] = Field(default=[], max_length=400)
    tracks: list[TrackEntry] = Field(default=[], max_length=800)
    gates: list[GateEntry] = Field(default=[], max_length=20)
    signalling: Signalling | None = Field(None, description="If it is not that of the line.")
    out_of_use: list[SignalEntry] = Field(default=[], max_length=40, description="Signals that are crossed and unlit.")
    notices: list[NoticeEntry] = Field(default=[], max_length=60)
    special_instructions: list[Annotated[str, Field(max_length=40)]] = Field(
        default=[], max_length=20, description="Paragraphs from which approved special instructions exempt it."
    )


class StationEntry(Equipped):
    id: Annotated[str, Field(pattern=r"^[A-Z][A-Z0-9]*$", max_length=8)]
    name: LocalText
    station_class: Literal["A", "B", "C"] = Field("B", alias="class")
    at: Chainage = Field(description="The Station Master's office.")
    standard: Literal["I", "II", "III", "IV"] | None = Field(None, description="If left out, what its speed needs.")
    run_through_kmh: Speed | None = Field(None, description="For the audit. If left out, the line's speed.")
    points: list[PointsEntry] = Field(default=[], max_length=200)
    boards: list[BoardEntry] = Field(default=[], max_length=40)
    cabins: list[CabinEntry] = Field(default=[], max_length=6, description="With none, the station has a panel.")
    indicators: list[IndicatorEntry] = Field(default=[], max_length=100)


class SectionEntry(Equipped):
    """The line between two stations, named in the Up direction."""

    start: Name = Field(alias="from")
    end: Name = Field(alias="to")
    instrument: InstrumentKind
    halts: list[HaltEntry] = Field(default=[], max_length=10)
    sidings: list[SidingEntry] = Field(default=[], max_length=10)

    @property
    def id(self) -> str:
        return self.start + self.end


class LineFile(FileModel):
    format: Literal[1]
    name: Name
    title: LocalText
    speed_kmh: Speed
    signalling: Signalling = Signalling.COLOUR_LIGHT
    overlap_release_s: int | None = Field(None, ge=1, le=600, description="No source gives it; 120 is assumed.")
    roads: list[RoadEntry] = Field(min_length=1, max_length=300)
    gradients: list[GradientEntry] = Field(default=[], max_length=300)
    stations: list[StationEntry] = Field(min_length=1, max_length=30)
    sections: list[SectionEntry] = Field(default=[], max_length=60)

    def places(self) -> Iterator[tuple[Location, StationEntry | SectionEntry]]:
        """Everything that has equipment, and where the file gives it."""
        yield from ((("stations", number), station) for number, station in enumerate(self.stations))
        yield from ((("sections", number), section) for number, section in enumerate(self.sections))

    def signalling_at(self, place: StationEntry | SectionEntry) -> Signalling:
        return place.signalling or self.signalling

    def connections(self) -> Iterator[ConnectionEntry]:
        yield from (points for station in self.stations for points in station.points)
        yield from (siding for section in self.sections for siding in section.sidings)
