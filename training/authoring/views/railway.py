"""What the editor offers for a question on a yard or in the simulator."""

from random import Random

from django.http import HttpRequest, HttpResponse, JsonResponse

from accounts.models import User
from signalling.lines import bundled_line, bundled_names
from signalling.text import in_language
from simulator.library import BANKS, bundled_scenarios
from simulator.wording import reader_language
from training.authoring.access import for_instructors
from training.questions.types import Hotspot
from training.questions.wording import translated

# Every bundled line is drawn round its station B.
_USUAL = {"line": "double-distant", "station": "B"}


@for_instructors
def plan(request: HttpRequest, user: User) -> HttpResponse:
    """The plan of the station asked for, or of the usual one if there is no such."""
    line = _chosen(request, "line", bundled_names())
    stations = {
        str(key): in_language(each.name, reader_language()) for key, each in bundled_line(line).stations.items()
    }
    station = _chosen(request, "station", list(stations))
    layout = Hotspot.model_construct(line=line, station=station).deal(Random())  # type: ignore[call-arg]
    return JsonResponse({"line": line, "station": station, "stations": list(stations.items()), **layout})


def _chosen(request: HttpRequest, name: str, choices: list[str]) -> str:
    return next(each for each in (request.GET.get(name, ""), _USUAL[name], *choices) if each in choices)


@for_instructors
def scenarios(request: HttpRequest, user: User) -> HttpResponse:
    titles = [
        (name, f"{translated(BANKS[each.file.bank])}: {in_language(each.file.title, reader_language())}")
        for name, each in bundled_scenarios().items()
    ]
    return JsonResponse({"scenarios": titles})
