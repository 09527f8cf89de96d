"""A paper as its reader sees it, mistakes and all."""

from signalling import words
from signalling.desk import Form, Paper
from signalling.ids import SignalId, StationId, panel_name
from signalling.papers.books import BOOKS, LABELS, Blank
from signalling.plan.line import Line
from signalling.rulebook import RuleBook, cab_duties, figures
from signalling.text import Text, _
from signalling.world import World


def title(form: Form) -> Text:
    return BOOKS[form].title


def small_print(rules: RuleBook, form: Form) -> Text:
    return BOOKS[form].print.fill(
        slow=rules[figures.PASSING_AT_ON_KMH],
        slower=rules[figures.PAST_AUTOMATIC_LSS_KMH],
        poor_view=rules[cab_duties.FIRST_TRAIN_POOR_VIEW_KMH],
    )


def read(world: World, paper: Paper) -> list[Text]:
    line = world.line
    heading = _("{station}, No. {serial}, {time}", station=words.station_name(line, paper.station), serial=paper.serial)
    entries = (
        _("{label}: {entry}", label=LABELS[blank], entry=_entry(line, paper, blank))
        for blank in BOOKS[paper.form].blanks
    )
    return [
        title(paper.form),
        heading.fill(time=words.clock(world.state.time_of_day_ms(paper.issued_ms) // 60_000)),
        _("To the Loco Pilot of train {train}", train=paper.number),
        _("Signal: {signal}", signal=_signals_named(line, paper)),
        *entries,
        small_print(world.rules, paper.form),
    ]


def _signals_named(line: Line, paper: Paper) -> Text:
    name, outer = signal_name(line, paper.signal, paper.station), line.outer_of.get(paper.signal)
    if outer and paper.form.authorises and paper.form is not Form.SHUNTING_ORDER:
        return _("{signal}, and its Outer {outer}", signal=name, outer=panel_name(outer))
    return name


def _entry(line: Line, paper: Paper, blank: Blank) -> Text | str:
    match blank:
        case Blank.LINE if paper.line:
            return reception_lines(line, paper.signal).get(paper.line, paper.line)
        case Blank.TO if paper.to:
            return words.station_name(line, paper.to)
        case Blank.PRIVATE_NUMBER if paper.private_number is not None:
            return str(paper.private_number)
        case Blank.SPEED:
            return restriction(paper.speed_kmh)
    return _("(left blank)")


def restriction(speed_kmh: int | None) -> Text:
    if speed_kmh is None:
        return _("None")
    if speed_kmh == 0:
        return _("Stop at the signal, and pass it on a hand signal")
    return _("At most {speed} km/h", speed=speed_kmh)


def signal_name(line: Line, signal: SignalId, seen_from: StationId) -> Text:
    name, station = words.element_name(line, signal), line.graph.signals[signal].station
    if station == seen_from or station not in line.stations:
        return name
    return _("{signal} at {station}", signal=name, station=words.station_name(line, station))


def reception_lines(line: Line, signal: SignalId) -> dict[str, Text]:
    """Where a reception signal leads. Any other signal has none."""
    home = line.home_of(line.graph.signals[signal])
    routes = line.routes_of[home.id] if home.receives else ()
    return {route.destination: words.destination_name(line, route) for route in routes}
