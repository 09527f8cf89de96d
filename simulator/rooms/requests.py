"""Carrying out a socket's request in its room. A request is plain data, because it may come from another process."""

from collections.abc import Callable
from typing import NamedTuple

from signalling.errors import NotUnderstood, Refusal
from signalling.text import Text, _
from simulator.rooms import steering
from simulator.rooms.audience import Message
from simulator.rooms.replies import Reply, done, refused
from simulator.rooms.room import Room, RoomClosedError
from simulator.rooms.seat import Viewpoint

OVER = _("This run is over.")


class Request(NamedTuple):
    """The socket has checked its fields, and that this person may make it."""

    kind: str
    id: str
    by: int
    fields: Message


def error(code: str, request: Request, message: Text) -> Message:
    return {"type": "error", "code": code, "id": request.id, "message": message}


async def answer(room: Room, viewpoint: Viewpoint, request: Request, tell: Callable[[Message], None]) -> None:
    """There is no answer if the room closes meanwhile: the browser comes back and asks again."""

    def deed() -> Reply:
        try:
            return (_overseers if viewpoint.oversees else _trainees)(room, viewpoint, request)
        except (Refusal, NotUnderstood):
            raise
        except Exception:
            # Sent again, it would close the room again, for ever.
            tell(error("failed", request, _("The server could not do that. Nothing has changed.")))
            raise

    try:
        reply = await room.turn(deed, viewpoint.run_id, store=request.kind == "skip")
    except Refusal as refusal:
        tell({"type": "reply", "id": request.id, **refused(refusal)})
    except NotUnderstood as failure:
        tell(error("not-understood", request, failure.text))
    except RoomClosedError:
        if viewpoint.run_id in room.over:
            tell(error("closed", request, OVER))
    else:
        tell({"type": "reply", "id": request.id, **reply})


def _trainees(room: Room, viewpoint: Viewpoint, request: Request) -> Reply:
    recording = room.recording
    run = recording.seats[viewpoint.run_id].run
    match request.kind:
        case "command":
            reply = recording.command(run, request.id, request.fields["command"])
            # An assessment begins with the first thing that its trainee does.
            room.railway.paused &= recording.gives_help
            return reply
        case "hint":
            return recording.hint(run)
    return _anyones(room, viewpoint, request)


def _overseers(room: Room, viewpoint: Viewpoint, request: Request) -> Reply:
    given = (room.recording, request.by, request.id)
    match request.kind:
        case "command":
            return steering.work_post(*given, viewpoint.role, request.fields["command"])
        case "steer":
            return steering.steer(*given, request.fields["command"])
        case "take-over":
            return steering.take_post(*given, viewpoint.role)
        case "hand-back":
            return steering.give_back(*given, viewpoint.role)
        case "hold":
            room.railway.held = request.fields["held"]
            return done()
    return _anyones(room, viewpoint, request)


def _anyones(room: Room, viewpoint: Viewpoint, request: Request) -> Reply:
    recording, railway, fields = room.recording, room.railway, request.fields
    match request.kind:
        case "clock":
            if fields.get("paused") and not recording.gives_help:
                raise Refusal(_("An assessment cannot be paused."))
            recording.require_not_held()
            railway.paused = fields.get("paused", railway.paused)
            room.pace.speed = fields.get("speed", room.pace.speed)
        case "skip":
            recording.require_not_held()
            railway.paused &= recording.gives_help
            recording.skip()
            room.pace.give_time_to_read()
        case "finish":
            recording.finish(viewpoint.run_id)
    return done()
