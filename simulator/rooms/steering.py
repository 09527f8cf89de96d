"""What an instructor can do to a railway. Each act is a stored command, and marks the open runs as steered."""

from signalling.assessor.findings import Worker
from signalling.errors import NotUnderstood, Refusal
from signalling.ids import Role
from signalling.text import _
from simulator.rooms.recording import Recording, only_looks
from simulator.rooms.replies import Reply, done

STAGE_VERBS = ("fail", "repair", "weather", "speak-as")


def steer(recording: Recording, by: int, client_id: str, command: str) -> Reply:
    words = command.split()
    if words[0].lower() not in STAGE_VERBS:
        raise NotUnderstood(_("An instructor can give these commands: {verbs}.", verbs=", ".join(STAGE_VERBS)))
    return _give(recording, by, client_id, " ".join(words))


def take_post(recording: Recording, by: int, client_id: str, role: Role) -> Reply:
    return _give(recording, by, client_id, f"hand-over {role} {Worker.INSTRUCTOR}")


def give_back(recording: Recording, by: int, client_id: str, role: Role) -> Reply:
    if recording.worker_at(role) is not Worker.INSTRUCTOR:
        return done()
    return _give(recording, by, client_id, f"hand-over {role} {usual_worker(recording, role)}")


def work_post(recording: Recording, by: int, client_id: str, role: Role, words: str) -> Reply:
    text = " ".join([role, *words.split()])
    if only_looks(role, words):
        return recording.perform(text)
    if recording.worker_at(role) is not Worker.INSTRUCTOR and (by, client_id) not in recording.replies:
        raise Refusal(_("Take the post over before you work it."))
    return _give(recording, by, client_id, text)


def usual_worker(recording: Recording, role: Role) -> Worker:
    return Worker.TRAINEE if any(seat.role == role for seat in recording.seats.values()) else Worker.STAFF


def _give(recording: Recording, by: int, client_id: str, text: str) -> Reply:
    resent = (by, client_id) in recording.replies
    reply = recording.give(by, client_id, text)
    if reply["ok"] and not resent:
        recording.steered = recording.unstored.steered = True
    return reply
