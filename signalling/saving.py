"""A run's state as text, and back."""

import json
from hashlib import sha256

from pydantic import TypeAdapter

from signalling.state import State
from signalling.world import World

FORMAT = 1
_STATE = TypeAdapter(State)


def save(world: World) -> str:
    """Keep it as text: the order of its keys is part of the state."""
    world.state.relays = world.relays.save()
    return json.dumps({"format": FORMAT, "state": _STATE.dump_python(world.state, mode="json")}, separators=(",", ":"))


def load(saved: str) -> State:
    document = json.loads(saved)
    if document["format"] > FORMAT:
        raise ValueError(f"Saved state of format {document['format']} needs a newer release.")
    return _STATE.validate_python(document["state"])


def digest(world: World) -> str:
    return sha256(json.dumps(json.loads(save(world)), sort_keys=True).encode()).hexdigest()
