"""What can be done from the desk about a piece of gear, a maintainer's notice or a train, as labelled commands."""

from functools import lru_cache
from typing import Any

from signalling import words
from signalling.desk import Notice, NoticeStage
from signalling.field import survey
from signalling.ids import StationId
from signalling.papers import wording
from signalling.plan.line import Line
from signalling.staff import approaches
from signalling.text import Text, _
from signalling.world import World

Job = dict[str, Any]


def job(label: Text, command: str) -> Job:
    return {"label": label, "command": command}


@lru_cache(maxsize=64)
def for_gear(line: Line, station: StationId) -> dict[str, list[Job]]:
    jobs: dict[str, list[Job]] = {}
    for name, signal in line.graph.signals.items():
        if signal.station == station:
            jobs[name] = [job(_("Have it covered, and Stop shown at its foot"), f"cover {name}")]
            if approaches.block_towards(line, name):
                jobs[name] += [
                    job(_("Have trains warned in rear: reception on {line}", line=title), f"forewarn {name} {key}")
                    for key, title in wording.reception_lines(line, name).items()
                ] or [job(_("Have trains warned in rear to stop at it"), f"forewarn {name}")]
    for track in (track for track, place in line.graph.tracks.items() if place == station):
        jobs[track] = [job(_("Go and see whether it is clear"), f"inspect {track}")]
        if track in line.berths:
            jobs[track].append(job(_("Have Stop shown short of an obstruction"), f"flag-obstruction {track}"))
    return jobs


def notices(world: World, station: StationId) -> list[dict[str, Any]]:
    desk = world.state.desks[station]
    shown = [(name, *_notice(name, notice)) for name, notice in desk.notices.items()]
    message = _("Send the rectification message")
    shown += [(name, _("{element} is back in use."), [job(message, f"rectified {name}")]) for name in desk.mended]
    return [
        {"element": name, "text": text.fill(element=words.element_name(world.line, name)), "jobs": jobs}
        for name, text, jobs in shown
    ]


def _notice(name: str, notice: Notice) -> tuple[Text, list[Job]]:
    if notice.stage is NoticeStage.DISCONNECTED:
        return _("Disconnected: {element}. It counts as out of order."), []
    if notice.stage is NoticeStage.RECONNECTED:
        return _("Reconnection notice: the work on {element} is finished."), [
            job(_("Test it with the maintainer"), f"test {name}"),
            job(_("Sign for the reconnection"), f"reconnection {name} sign"),
            job(_("Send it back"), f"reconnection {name} refuse"),
        ]
    text = _("Disconnection notice: {element} is wanted for {minutes} minutes.", minutes=notice.minutes)
    jobs = [job(_("Sign for the disconnection"), f"disconnection {name} sign")]
    return text, jobs + [job(_("Not yet"), f"disconnection {name} refuse")] * (notice.stage is NoticeStage.OFFERED)


def memos(world: World, station: StationId) -> list[Job]:
    waiting = ((name, world.state.trains.get(train)) for name, train in world.state.desks[station].unadvised.items())
    label = _("Memo to {train}: your Starter has been put back")
    return [
        job(label.fill(train=train.number), f"put-back-memo {train.id}")
        for starter, train in waiting
        if train and survey.stands_at(train, starter)
    ]
