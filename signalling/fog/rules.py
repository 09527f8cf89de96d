"""The duties about fog and detonators. Subsidiary Rules (SR) are those of South Central Railway, 2020."""

from signalling.rulebook.book import rule
from signalling.text import _

TEST_OBJECT = rule(
    "test-object",
    "SR 3.61.9(1)",
    _("Look for the visibility test object before each Line Clear"),
    _("Thick weather changes by the minute. Once the object cannot be seen, fog signalling is no longer your choice."),
)
FOG_SIGNALMEN_SENT = rule(
    "fog-signalmen-sent",
    "SR 3.61.9(2)",
    _("Send a fog signalman each way, fully stocked"),
    _("Every approach gets its own man, whichever train is due first, and he takes enough for a turn of duty."),
)
FOG_SIGNALS_PLACED = rule(
    "fog-signals-placed",
    "GR 3.61(1)",
    _("Lay fog signals at their distance and spacing"),
    _("Two reports in quick succession tell a Loco Pilot exactly how far off the first stop signal is."),
)
LINE_CLEAR_IN_FOG = rule(
    "line-clear-in-fog",
    "SR 3.61.9(4)",
    _("Hold Line Clear until the detonators are down"),
    _("Wait for the fog signalman to say so. If he cannot be heard from, wait out the set time from when he left."),
)
FREE_LINE_IN_FOG = rule(
    "free-line-in-fog",
    "SR 3.61.9(5)",
    _("In fog, accept a train only with a line free for it"),
    _("A train that misses the Home in fog must not find every line full, so make room first."),
)
NO_SHUNTING_IN_FOG = rule(
    "no-shunting-in-fog",
    "SR 3.61.7(3)",
    _("In fog, stop shunting once Line Clear is given"),
    _("Only a line that is isolated from the path of the approaching train may still be used."),
)
SAFETY_RADIUS = rule(
    "safety-radius",
    "SR 3.61.9(6)",
    _("Stand clear of the detonators"),
    _("An exploding detonator throws splinters, most of them forwards."),
)
FOG_SIGNALS_RENEWED = rule(
    "fog-signals-renewed",
    "SR 3.61.9(7)",
    _("Renew the fog signals after each train"),
    _("Lay two fresh ones at once. On a single line, show Proceed to a train that runs over them on its way out."),
)
DETONATOR_REGISTER = rule(
    "detonator-register",
    "SR 3.61.9(13)",
    _("Keep the Station Detonator Register"),
    _("It accounts for explosives: how many went out with each man, and how many came back unused."),
)
IN_DATE = rule(
    "detonators-in-date",
    "SR 3.64.5(3)",
    _("Issue no time-expired detonator"),
    _("Its life runs from the year stamped on it, and is extended only by yearly tests. An old one may stay silent."),
)
OLDEST_FIRST = rule(
    "oldest-detonators-first",
    "SR 3.64.3(3)",
    _("Use the oldest detonators first"),
    _("Of those that are still in date, the oldest go out first, so that none expires in the store."),
)
OBSTRUCTION_PROTECTED = rule(
    "obstruction-protected",
    "GR 3.62(1)",
    _("Protect an obstruction with detonators"),
    _("One is laid on the way out, in case a train comes early, and three farther out give it room to stop."),
)
LINE_CLEAR_WHEN_OBSTRUCTED = rule(
    "line-clear-when-obstructed",
    "GR 8.01(1)",
    _("Give no Line Clear over an obstruction"),
    _("The instrument detects only vehicles. What you have been told of the line counts for more than its lamps."),
)
WHISTLE_FOR_DETONATORS = rule(
    "whistle-for-detonators",
    "GR 3.78(2)(a)",
    _("Whistle on exploding a detonator"),
    _("Whistle again and again, and have the train well in hand. Two in fog mean that a stop signal is just ahead."),
)
CAUTION_AFTER_THREE = rule(
    "caution-after-three",
    "GR 3.78(2)(c)",
    _("After three detonators, be able to stop short"),
    _("Three mean an obstruction. Speed is resumed only after the set distance has been run with no further warning."),
)
DETONATORS_REPORTED = rule(
    "detonators-reported",
    "GR 3.78(2)(e)",
    _("Report the detonators at the next station"),
    _("Even if you found nothing, somebody laid them for a reason, and the next train will get no warning."),
)
STOP_HAND_SIGNAL = rule(
    "danger-signal",
    "GR 3.78(4)",
    _("Stop at once for a danger signal"),
    _("Obey a red flag or lamp whether or not you can see why it is shown, and be guided by whoever shows it."),
)
CAUTION_HAND_SIGNAL = rule(
    "caution-hand-signal",
    "GR 3.55",
    _("Go slowly past a proceed-with-caution hand signal"),
    _("A green flag or light waved up and down lets you go on, but slowly. Only one held steady is a plain Proceed."),
)
BANNER_FLAG = rule(
    "banner-flag",
    "GR 3.57",
    _("Stop short of a banner flag"),
    _("The red cloth across the track is a fixed stop signal for as long as it stands there."),
)
GUARD_CALLED = rule(
    "guard-called",
    "SR 6.03.1",
    _("Tell the Guard that the train cannot go on"),
    _("Four short whistles send the Guard back to protect the rear. One long whistle acknowledges his answer."),
)
FLASHER_LIT = rule(
    "flasher-lit",
    "SR 6.03.7",
    _("Light the flasher when the train cannot go on"),
    _("Until somebody has looked, you do not know what lies foul. The flasher warns a train coming the other way."),
)
GUARD_CALLED_IN_AUTOMATIC = rule(
    "guard-called-in-automatic",
    "SR 9.10.1",
    _("In automatic block, call the Guard and light the flasher"),
    _("A following train may lawfully pass the signal behind you at ON, so protection cannot wait."),
)
TRAIN_PROTECTED = rule(
    "train-protected",
    "GR 6.03(1)",
    _("Protect a train that cannot go on"),
    _(
        "The Guard protects the rear. On a single line the engine crew protects the front too; after an accident on "
        "a double line it lights the flasher and protects the other line first."
    ),
)
TRAIN_PROTECTED_IN_AUTOMATIC = rule(
    "train-protected-in-automatic",
    "GR 9.10(2)",
    _("Protect the occupied line in automatic block"),
    _(
        "A following train is already creeping, so one detonator and then two are laid much nearer than elsewhere. "
        "The adjacent line, and the front on a single line, still get the full distances."
    ),
)
PROTECTION_RECALLED = rule(
    "protection-recalled",
    "SR 6.03.5",
    _("Recall the protection before starting"),
    _("A continuous whistle calls the men in. The train starts only when they are back."),
)
NONE_NEEDED = rule(
    "no-detonators-needed",
    "SR 3.61.8(1)",
    _("Know where fog needs no detonators"),
    _(
        "Double distants, automatic block or notified fog safe devices each make them needless. So does a slow "
        "section, if the station's first signal is not a stop signal."
    ),
)
