"""Verbs for a class: somebody else stands in at a trainee's post, or speaks to it in another's voice."""

from dataclasses import replace

from signalling import words
from signalling.assessor.findings import Brief, Call, StandIn, Worker
from signalling.commands import arguments, stage
from signalling.commands.registry import MAX_COMMAND_LENGTH, STAGE, VERBS, Post, role_named, verb
from signalling.errors import Refusal
from signalling.ids import CabinId, GateId, Role, StationId, TrainId
from signalling.staff import crew
from signalling.text import Text, _
from signalling.world import World

OTHER_VOICES = {"controller": _("Section Controller"), "maintainer": _("Maintainer"), "pointsman": words.POINTSMAN}


def title_of(world: World, role: Role) -> Text:
    holder, _dot, post = role.rpartition(".")
    if post == "sm":
        return words.station_master_of(world.line, StationId(holder))
    if post == "gateman":
        return words.gateman_of(GateId(holder))
    if post == "cabinman":
        return words.cabinman_of(world.line, CabinId(holder))
    if post == "fogman":
        return _("Fog signalman, {signal}", signal=words.element_name(world.line, holder))
    train = world.state.trains.get(TrainId(holder))
    title = _("Loco Pilot, {train}") if post == "lp" else _("Guard, {train}")
    return title.fill(train=train.number if train else holder)


def _brief(post: Post) -> Brief:
    if post.world.state.brief is None:
        raise Refusal(_("That can be done only in a scenario."))
    return post.world.state.brief


@verb(STAGE, "hand-over ROLE trainee|instructor|staff")
def hand_over(post: Post, role_name: str, word: str) -> None:
    """Unlike ``take`` and ``auto``, this keeps what a stand-in does out of the trainee's marks."""
    state, role, worker = post.world.state, role_named(post.world, role_name), arguments.choice(word, Worker)
    brief = _brief(post)
    if spell := brief.standing_in(role):
        spell.to_ms = state.now_ms
        brief.excused += [each for each in state.findings if each.role == role and each not in spell.findings_before]
    if worker is not Worker.TRAINEE:
        before = [each for each in state.findings if each.role == role and each not in brief.excused]
        brief.stand_ins.append(StandIn(role, worker, state.now_ms, before))
    if spell:
        spell.findings_before = []
    (stage.auto if worker is Worker.STAFF else stage.take)(post, role)


@verb(STAGE, "speak-as ROLE|controller|maintainer|pointsman ROLE WORDS")
def speak_as(post: Post, voice: str, listener: str, *said: str) -> None:
    """Words for a person to hear. They carry no authority, and automatic staff take no notice of them."""
    world, role = post.world, role_named(post.world, listener)
    speaker = OTHER_VOICES.get(voice.lower()) or title_of(world, role_named(world, voice))
    call = Call(world.state.now_ms, role, speaker, _("{words}", words=" ".join(said)))
    _brief(post).calls.append(call)
    if role.endswith(".sm"):
        world.log(Post(world, role).station, speaker, call.text, own=False)
    elif role.endswith(".lp") and (train := world.state.trains.get(Post(world, role).train)):
        crew.log(world, train, speaker, call.text)


VERBS[STAGE]["speak-as"] = replace(VERBS[STAGE]["speak-as"], most=MAX_COMMAND_LENGTH)
