"""What each post is shown, and what it is told when it asks for a hint."""

import re

import pytest

from signalling.lines import bundled_line
from signalling.posts.hints import hint
from signalling.posts.seen import picture_for, view_for
from tests.signalling.playing import Play

AS_COMMANDS = {
    r"Walk to (\d+) m\.": r"walk \1",
    r"Lay a detonator here\.": "lay",
    r"Pick up the detonator here\.": "lift",
    r"Say where the detonators lie\.": "tell",
    r"Show Stop to the rear\.": "show-stop",
    r"Show (Stop|Proceed)\.": r"hand-signal \1",
    r"Put the hand signal away\.": "hand-signal none",
    r"Come in\.": "come-in",
    r"The Loco Pilot is waiting for your signal\.": "exchange-signals",
}


def seen(play, role):
    return view_for(play.simulation.world, role, with_help=False)


@pytest.mark.parametrize("name", ["guard-at-automatic-signal", "guard-protects-in-rear", "fog-signalman-renews"])
def test_following_the_hints_on_foot_earns_full_marks(name):
    play = Play()
    play(f"scenario {name} 1")
    state = play.simulation.world.state
    while not (play.show("result").passed or state.finished):
        text = str(hint(play.simulation, state.brief.role)[0].text)
        due = [found.expand(command) for words, command in AS_COMMANDS.items() if (found := re.fullmatch(words, text))]
        play(*(f"{state.brief.role} {command}" for command in due), "wait 10")
    assert play.show("result").score == 100


def test_the_guard_hears_the_whistle_but_not_the_talk_in_the_cab():
    play = Play()
    play("scenario guard-protects-in-rear", "wait 120")
    heard = [str(each["text"]) for each in seen(play, "T1.guard")["messages"].values()]
    in_cab = [str(each["text"]) for each in seen(play, "T1.lp")["cab"]["messages"].values()]
    assert "Whistled: short, short, short, short." in heard
    assert [any("engine has shut down" in text for text in each) for each in (in_cab, heard)] == [True, False]
    assert "1200" not in str(seen(play, "T1.guard"))


def test_the_fog_signalman_hears_a_train_only_when_it_is_near():
    play, role = Play(), "B.S1.fogman"
    play("line single-distant", "weather fog", "B.sm send-fogman B.up.home", "wait 900")
    play("train T1 at B.up.home rear=2000 speed=40")
    assert seen(play, role)["out"]["trains"] == {}
    play("wait 60")
    assert str(seen(play, role)["out"]["trains"]["T1"]) == "You hear a train coming in from the section."


@pytest.mark.parametrize("line", ["automatic-4", "automatic-3", "automatic-single"])
def test_the_panel_shows_a_train_on_the_approach_in_automatic_block(line):
    play = Play()
    play(f"line {line}", "train T1 at B.up.home rear=100")
    yard, lit = picture_for(bundled_line(line), "B.sm", "en")["yard"], seen(play, "B.sm")["edges"]
    occupied = {edge["track"] for edge in yard["edges"] if lit.get(edge["id"]) == "occupied"}
    assert occupied
    assert all(track.startswith("AB.") for track in occupied)
    assert occupied <= {track["id"] for track in yard["tracks"]}
