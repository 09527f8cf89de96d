"""The figures of fog signalling and protection. Those that questions also use are in the rule book's ``working``."""

from signalling.rulebook.book import figure
from signalling.rulebook.working import Protection
from signalling.text import _

TEST_OBJECT_M = figure("test_object_m", 180, "SR 3.61.4", _("From the Station Master to the visibility test object."))
FOG_SIGNALMAN_STOCK = figure("fog_signalman_stock", 20, "SR 3.61.9(2)", _("Detonators sent out with a fog signalman."))
CASE_OF_DETONATORS = figure("case_of_detonators", 10, "SR 3.64.1", _("Detonators in the case that train staff carry."))
UNHEARD_LAPSE_S = figure(
    "unheard_lapse_s", 1800, "SR 3.61.9(4)", _("The wait before Line Clear when a fog signalman cannot be heard from.")
)
NO_DETONATORS_BELOW_KMH = figure(
    "no_detonators_below_kmh", 50, "SR 3.61.8(1)", _("A section slower than this needs no detonators in fog.")
)
SAFETY_RADIUS_M = figure("safety_radius_m", 45, "SR 3.61.9(6)", _("How far to stand from a detonator as it explodes."))
DETONATOR_LIFE_Y = figure("detonator_life_y", 5, "SR 3.64.5(3)", _("The normal life of a detonator, in years."))
MOST_EXTENSIONS = figure("most_extensions", 3, "SR 3.64.5(3)", _("The yearly extensions that tests can give it."))
GROUP_WITHIN_M = figure("group_within_m", 40, "GR 3.78(2)(c)", _("Three detonators this close together mean danger."))
CAUTION_AFTER_DETONATORS_M = figure(
    "caution_after_detonators_m", 1500, "GR 3.78(2)(d)", _("How far a train runs with caution after exploding them.")
)
AUTOMATIC_BLOCK_PROTECTION = Protection(
    figure("automatic_detonator_m", 90, "GR 9.10(2)", _("From a train in automatic block to the single detonator.")),
    figure("automatic_detonator_group_m", 180, "GR 9.10(2)", _("From that train to the pair of detonators.")),
    2,
)

ANSWER_WARNING_S = figure("answer_warning_s", 30, None, _("The time allowed to answer a detonator or a hand signal."))
START_PROTECTING_S = figure(
    "start_protecting_s", 240, None, _("The time allowed to begin protecting, or to renew detonators.")
)
AFTER_DETONATORS_KMH = figure(
    "after_detonators_kmh", 15, None, _("The speed that automatic Loco Pilots keep to after a warning by detonators.")
)
PAST_CAUTION_SIGNAL_KMH = figure(
    "past_caution_signal_kmh", 30, None, _("The speed past a caution hand signal, if no caution order gives one.")
)
NEW_STOCK_S = figure("new_stock_s", 1800, None, _("The time that new detonators take to reach a station."))
