import json

import pytest

from signalling.lines import bundled_line, bundled_names
from signalling.posts.yard import yard
from signalling.script import as_json
from tests.live_server import ROOT

CLASHES = """() => [...document.querySelectorAll('.yard')].flatMap((yard) => {
    const parts = [...yard.querySelectorAll('.label, .head')].map((part) => [part, part.getBoundingClientRect()]);
    const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);
    return parts.flatMap(([one, a], index) => parts.slice(0, index)
        .filter(([, b]) => shared(a, b, 'left', 'right') > 1 && shared(a, b, 'top', 'bottom') > 2)
        .map(([other]) => [yard.querySelector('title'), one.parentNode, other.parentNode].map((e) => e.textContent)));
})"""


@pytest.mark.thorough
def test_no_label_or_signal_covers_another_at_any_bundled_station(sign_in):
    lines = [bundled_line(name) for name in bundled_names()]
    yards = [as_json(yard(line, station, "en")) for line in lines for station in line.stations]
    manifest = json.loads((ROOT / "lineclear/static/built/manifest.json").read_bytes())
    sheets = [sheet for name, chunk in manifest.items() if "Yard" in name for sheet in chunk.get("css", ())]
    page = sign_in("trainee")
    page.evaluate(
        """([yards, entry, sheets]) => {
            const make = (tag, parent, fields) =>
                parent.appendChild(Object.assign(document.createElement(tag), fields));
            document.body.replaceChildren();
            for (const yard of yards) {
                const place = make('div', document.body, {className: 'review-plan'});
                make('script', place, {type: 'application/json', text: JSON.stringify({yard})});
            }
            const link = (href) => (onload) => make('link', document.head, {rel: 'stylesheet', href, onload});
            const loads = sheets.map((sheet) => new Promise(link(`/static/built/${sheet}`)));
            return Promise.all([...loads, import(`/static/built/${entry}`)]).then(() => null);
        }""",
        [yards, manifest["src/plans/main.tsx"]["file"], sheets],
    )
    assert page.locator(".yard").count() == len(yards)
    assert page.locator(".yard .label").first.evaluate("(label) => getComputedStyle(label).textAnchor") == "middle"
    assert page.evaluate(CLASHES) == []
