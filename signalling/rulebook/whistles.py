"""Engine whistle codes (SR 4.50.1), each written as its blasts joined by hyphens."""

from signalling.text import _

CITATION = "SR 4.50.1"

ONE_LONG = "long"
CONTINUOUS = "continuous"
CALL_FOR_GUARDS_SIGNAL = "short-short"
GUARD_TO_BRAKE = "short-short-short"
PROTECT_IN_REAR = "short-short-short-short"
GUARD_TO_ENGINE = "long-long-short-short"
AUTHORITY = "short-long-short"

MEANINGS = {
    "short": _("Ready to start, between two engines"),
    CALL_FOR_GUARDS_SIGNAL: _("Calling for the Guard's signal"),
    "long-short": _("About to start; Guard to release the brakes"),
    GUARD_TO_BRAKE: _("Guard to apply the brakes"),
    PROTECT_IN_REAR: _("The train cannot go on; protect it in rear"),
    GUARD_TO_ENGINE: _("Guard to come to the engine"),
    AUTHORITY: _("Passing a stop signal at ON with authority; or, the authority is wrong"),
    ONE_LONG: _("Passing an automatic signal at ON, or an IB signal with its telephone dead"),
    CONTINUOUS: _("Nearing a crossing or a signal at ON, or held at one"),
    "long-short-long-short": _("The train has parted"),
    "short-short-long": _("Alarm chain pulled, or low brake pressure"),
    "long-short-short": _("Defective signal"),
    "long-long-long": _("Fouling mark not cleared"),
}
