"""The signals and boards that a candidate puts up."""

from typing import Any

from pydantic import ValidationError

from signalling.drafting.content import Content
from signalling.plan.checks import check_layout, check_signalling
from signalling.plan.schema import BoardEntry, LineFile, NoticeEntry, Place, SignalEntry
from signalling.text import Text, _
from training.questions.design.drawings import (
    POST_KEYS,
    POSTS,
    copy_of,
    entries_of,
    places_of,
    with_circuits,
)

MAX_POSTS = 60
_MODELS: dict[str, type[Place]] = {"signals": SignalEntry, "boards": BoardEntry, "notices": NoticeEntry}
_SIGNAL_ONLY = ("also_distant", "markers")


def clean_posts(posts: list[Any], content: Content) -> list[Content] | None:
    """Nothing if the canvas could not have made them. One that is badly placed is kept, and loses its mark."""
    cleaned, places, roads = [], places_of(content), [road["id"] for road in content["roads"]]
    if len(posts) > MAX_POSTS:
        return None
    for post in posts:
        match post:
            case {"place": str(place), "group": str(group)} if place in places and group in POSTS:
                keys = (key for key in POST_KEYS if group == "signals" or key not in _SIGNAL_ONLY)
                try:
                    entry = _MODELS[group].model_validate({key: post[key] for key in keys if key in post})
                except ValidationError:
                    return None
                if entry.road not in roads:
                    return None
                cleaned.append({"place": place, "group": group, **entry.model_dump(mode="json", exclude_defaults=True)})
            case _:
                return None
    return cleaned


def model_posts(content: Content, place: str) -> list[Content]:
    entries = entries_of(content, place)
    return [{"place": place, "group": group, **entry} for _name, group, entry in entries]


def erected(
    content: Content, place: str, posts: list[Content], markers: bool
) -> tuple[Content, list[tuple[str, Text, str]]]:
    """The plan with these posts in place of the author's, less any that cannot stand where they were put."""
    plan = copy_of(content)
    own = places_of(plan)[place]
    groups = [group for group in POSTS if group != "boards" or "id" in own]
    own |= {group: [] for group in (*groups, "tracks")}
    own.pop("indicators", None)
    remarks = []
    for number, post in enumerate(posts, start=1):
        entry = {key: post[key] for key in POST_KEYS if key in post}
        taken = {name.lower() for name, _group, _entry in entries_of(plan, place, (*POSTS, "points", "gates"))}
        if f"{place}.{entry['id']}".lower() in taken:
            entry["id"] = f"{entry['id'][:30]}-{number}"
        if markers and post["group"] == "signals":
            entry.setdefault("markers", [])
        faults = [_("A limit board belongs to a station.")]
        if post["group"] in groups:
            own[post["group"]].append(entry)
            if faults := [text for _at, text in check_layout(LineFile.model_validate(plan))]:
                own[post["group"]].pop()
        remarks += [_remark(f"{place}.{entry['id']}", text) for text in faults[:1]]
    plan = with_circuits(plan, place)
    file = LineFile.model_validate(plan)
    here = next(at for at, each in file.places() if each.id == place)
    for at, text in check_signalling(file):
        if at[:3] == (*here, "signals"):
            remarks.append(_remark(f"{place}.{own['signals'][at[3]]['id']}", text))
    return plan, remarks


def _remark(name: str, text: Text) -> tuple[str, Text, str]:
    return name, _("{element}: {message}", element=name, message=text), ""
