"""Where an older book reads otherwise. Staff who learnt from it need to be told that the rule has moved."""

from signalling.text import _

OLDER_READINGS = (
    (
        "IRSEM 7.1.12",
        _("For a stop on the main line, IRISET S-1 5.4 has a lone Distant at green. The manual has double yellow."),
    ),
    (
        "IRSEM 7.1.13(b)",
        _("Older books call for a second Distant by the speed of the line. The manual goes by braking distance."),
    ),
    (
        "IRSEM 7.1.14(g)",
        _("IRISET S-1 has intermediate block signals only on a double line. The manual allows them on a single line."),
    ),
    (
        "IRSEM 7.1.19(c)",
        _("IRISET S-1 7.3 bars a shunt signal below the last stop signal. The manual bars it only below the first."),
    ),
    (
        "IRSEM 7.4.2",
        _("IRISET S-1 mentions a thinner test piece for points, which was custom. The manual's is the one to use."),
    ),
    (
        "IRSEM 7.8.9",
        _("IRISET S-1 16.4 still gives 75 and 100 km/h for Standards II and III. Both have since been raised."),
    ),
    (
        "IRISET S-1 13.5.6",
        _("The table in chapter 8 gives a shorter adequate distance for single-line automatic block. This one holds."),
    ),
    (
        "GR 9.02(3)",
        _("Older teaching gives one speed beyond an automatic signal at ON. The rule has a lower one for a poor view."),
    ),
    (
        "GR 3.70",
        _(
            "At a failed Advanced Starter in a token section, older teaching has the token and T/369(3b), where "
            "SR 3.70.1 speaks of a paper ticket. Your centre chooses which the simulator follows."
        ),
    ),
)
