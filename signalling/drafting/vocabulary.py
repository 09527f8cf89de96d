"""The fields of each kind of entry, read from the schema so that the editor offers every key that a file may have."""

from functools import cache
from typing import Any

from signalling.drafting import wording
from signalling.plan.schema import LineFile, SignalKind, Signalling
from signalling.text import Translate

Schema = dict[str, Any]

# How a signal of each kind is lettered, and its lamps from the post outwards.
_SIGNALS = {
    "distant": ("D", "YGY"),
    "inner-distant": ("ID", "YGY"),
    "calling-on": ("C", "Y"),
    "shunt": ("SH", "W"),
    "advanced-starter": ("S", "RG"),
    "ib": ("S", "RG"),
    "automatic": ("A", "RYG"),
    "gate-signal": ("G", "RG"),
    "warner": ("W", "RG"),
    "outer": ("S", "RY"),
    "repeating": ("R", "YG"),
}
_BY_ASPECTS = {2: "RG", 3: "RYG", 4: "RYGY"}
# The colour of a semaphore's arm, with "<" for a fishtail. The rest are red and square.
_ARMS = {"distant": "Y<", "inner-distant": "Y<", "warner": "R<", "repeating": "Y", "calling-on": "W"}
_NOT_STOP_SIGNALS = ("distant", "inner-distant", "calling-on", "shunt", "warner", "repeating")
_STOP_SIGNALS = [str(kind) for kind in SignalKind if kind not in _NOT_STOP_SIGNALS]
# Keys of a signal that only some kinds may have.
_ONLY_FOR = {
    **dict.fromkeys(("aspects", "also_distant", "semi_automatic"), _STOP_SIGNALS),
    "modified": ["automatic"],
    "form": ["shunt", "repeating"],
    "unworked": ["warner"],
}


def arm_of(kind: str) -> str:
    return _ARMS.get(kind, "R")


def lamps_of(kind: str, aspects: int | None = None) -> str:
    usual = _SIGNALS.get(kind, ("S", "RYG"))[1]
    return _BY_ASPECTS[aspects] if aspects and usual.startswith("R") else usual


def vocabulary(translate: Translate = str) -> dict[str, Any]:
    """``fields`` is keyed by the list that holds such entries, and by ``line`` for the file's own keys."""
    fields = {
        group: [_field(key, each, key in schema.get("required", ()), translate) for key, each in _own(schema).items()]
        for group, schema in _groups().items()
    }
    signals = {
        str(kind): {
            "letter": _SIGNALS.get(kind, ("S", ""))[0],
            "lamps": lamps_of(kind),
            "arm": arm_of(kind),
            "in_section": kind in (SignalKind.AUTOMATIC, SignalKind.GATE),
        }
        for kind in SignalKind
    }
    holds = {
        group: [key for key, each in schema["properties"].items() if _entries(each)]
        for group, schema in _groups().items()
    }
    semaphores = [str(system) for system in Signalling if system.semaphore]
    return {"fields": fields, "holds": holds, "signals": signals, "semaphores": semaphores}


@cache
def _schema() -> Schema:
    return LineFile.model_json_schema()


def _resolved(schema: Schema) -> Schema:
    """With a reference followed, and "or nothing" left out."""
    if "$ref" in schema:
        return {**_schema()["$defs"][schema["$ref"].rpartition("/")[2]], **schema}
    if "anyOf" in schema:
        return {**_resolved(schema["anyOf"][0]), **{key: each for key, each in schema.items() if key != "anyOf"}}
    return schema


def _entries(schema: Schema) -> Schema | None:
    item = _resolved(_resolved(schema).get("items", {}))
    return item if "properties" in item else None


def _groups() -> dict[str, Schema]:
    groups, waiting = {"line": _schema()}, [_schema()]
    while waiting:
        for key, each in waiting.pop()["properties"].items():
            if (entry := _entries(each)) and key not in groups:
                groups[key] = entry
                waiting.append(entry)
    return groups


def _own(schema: Schema) -> dict[str, Schema]:
    return {key: each for key, each in schema["properties"].items() if key != "format" and not _entries(each)}


def _field(key: str, schema: Schema, required: bool, translate: Translate) -> dict[str, Any]:
    found = _resolved(schema)
    item = _resolved(found.get("items", found))
    values = item.get("enum") or ([item["const"]] if "const" in item else [])
    named = wording.INSTRUMENTS if key == "instrument" else {}
    return {
        "key": key,
        "label": (wording.KEYS.get(key) or wording.spelt_out(key)).render(translate),
        "type": found.get("type", "string"),
        "required": required,
        "default": found.get("default"),
        "least": found.get("minimum"),
        "most": found.get("maximum"),
        "options": [
            {"value": value, "label": (named.get(value) or wording.value_name(str(value))).render(translate)}
            for value in values
        ],
        "kinds": _ONLY_FOR.get(key),
        "parts": [_field(name, each, True, translate) for name, each in found.get("properties", {}).items()],
    }
