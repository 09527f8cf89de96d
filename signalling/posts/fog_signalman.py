"""What a fog signalman knows: his orders, his own detonators, and what he can hear. Never the signal's aspect."""

from typing import Any

from signalling import words
from signalling.field import survey
from signalling.fog import ground
from signalling.fog.records import fog_signalman
from signalling.ids import SignalId
from signalling.posts import on_foot
from signalling.text import _
from signalling.world import World

View = dict[str, Any]


def view(world: World, name: SignalId) -> View:
    signal, flagman = world.graph.signals[name], world.state.fog.flagmen.get(fog_signalman(name))
    title, desk = words.element_name(world.line, name), world.state.desks.get(signal.station)
    own = _("Fog signalman, {signal}", signal=title)
    numbered = enumerate(desk.messages, desk.messages_sent - len(desk.messages)) if desk else ()
    block = flagman and ground.block_at(world.line, flagman.spot(1), flagman.warns)
    out = on_foot.view(world, flagman) if flagman else None
    beat = {
        "signal": title,
        "orders_m": flagman.orders if flagman else [],
        "single_line": bool(block and block.instrument.single_line),
    }
    return {
        "beat": beat,
        "out": out,
        "messages": on_foot.messages((each for each in numbered if each[1].speaker == own), own),
        "night": not survey.daylight(world),
        "attention": [*on_foot.attention(out), f"orders {beat['orders_m']}"],
    }
