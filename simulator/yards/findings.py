"""All that is wrong with a plan, whether it builds or not, each with its place."""

from typing import Any

from django.utils.translation import gettext

from signalling.audit import UNWORKABLE, Finding, Severity, Spot, audit_source
from signalling.drafting.content import Content
from signalling.files import FileProblems, Problem
from signalling.text import _
from simulator.figures.selectors import rules_in_force

MOST_SHOWN = 200


def findings_of(source: str, content: Content) -> dict[str, Any]:
    """``drawable`` says that its track is sound, and ``workable`` that its signalling is too."""
    try:
        findings, drawable = audit_source(source, rules_in_force()), True
    except FileProblems as error:
        findings, drawable = [_placed(problem, content) for problem in error.problems], False
    findings = sorted(findings, key=lambda finding: finding.key != UNWORKABLE)
    errors = sum(finding.severity is Severity.ERROR for finding in findings)
    return {
        "drawable": drawable,
        "workable": all(finding.key != UNWORKABLE for finding in findings),
        "errors": errors,
        "advice": len(findings) - errors,
        "findings": [finding.to_json(gettext) for finding in findings[:MOST_SHOWN]],
    }


def _placed(problem: Problem, content: Content) -> Finding:
    """The reader says where a problem is as ``stations.B.signals.S1``, with a number for an entry that has no id."""
    if problem.element == "roads" and not content.get("roads"):
        problem = Problem(_("There is no track yet. Start with a main line."))
    steps, node, names, at_m = problem.element.split("."), content, [], 0
    for group, step in zip(steps[::2], steps[1::2], strict=False):
        entries = node.get(group)
        for number, entry in enumerate(entries if isinstance(entries, list) else ()):
            if isinstance(entry, dict) and step == str(entry.get("id") or number + 1):
                node, at_m = entry, _chainage(entry) or at_m
                names.append(_name(group, number, entry))
                break
    element = ".".join(names)
    named = element and ":" not in element
    message = _("{element}: {message}", element=element, message=problem.message) if named else problem.message
    return Finding(UNWORKABLE, "", Severity.ERROR, element, message, Spot(None, at_m))


def _name(group: str, number: int, entry: Content) -> str:
    """As the editor knows it."""
    by_group = {
        "roads": f"road:{entry.get('id')}",
        "gradients": f"gradient:{number}",
        "sections": f"{entry.get('from')}{entry.get('to')}",
    }
    return by_group.get(group, str(entry.get("id")))


def _chainage(entry: Content) -> int:
    place = entry.get("at", entry.get("from"))
    at = place.get("at") if isinstance(place, dict) else place
    return at if isinstance(at, int) else 0
