"""What every page must meet: WCAG 2.2 AA, no sideways scroll, a limit on its weight, and our own Devanagari."""

from pathlib import Path

PHONE = {"width": 360, "height": 740}
MOST_BYTES = 200_000
_AXE = Path(__file__).parents[2] / "frontend" / "node_modules" / "axe-core" / "axe.min.js"

_VIOLATIONS = """async () => {
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await axe.run({ runOnly, resultTypes: ["violations"], preload: false });
  return violations.map(({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].target}: ${nodes[0].failureSummary}`);
}"""
_WIDTH = "document.documentElement.scrollWidth"
_LOADED = """[...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")]
  .filter(({ name }) => !/\\.(ttf|woff2?)$/.test(name))
  .map((each) => [each.name, each.encodedBodySize])"""
_IN_ANOTHER_FONT = """() => {
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const found = new Set();
  while (texts.nextNode()) {
    const holder = texts.currentNode.parentElement.closest("select") ?? texts.currentNode.parentElement;
    if (!/[\\u0900-\\u097f]/.test(texts.currentNode.data) || !holder.checkVisibility()) continue;
    if (!getComputedStyle(holder).fontFamily.includes("Bundled Devanagari")) found.add(holder.cloneNode().outerHTML);
  }
  return [...found].slice(0, 3);
}"""
# A static file that comes from the browser's cache may report no size, so the server is asked, once.
_sizes = {}


def weight_of(page):
    """Compressed bytes that a first visit fetches, apart from fonts."""
    loaded = dict(page.evaluate(_LOADED))
    for address in (each for each in loaded if each not in _sizes and "/static/" in each):
        _sizes[address] = int(page.request.get(address).headers["content-length"])
    return sum(_sizes.get(address, size) for address, size in loaded.items())


def faults_of(page):
    """Of the page as it stands now."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(_AXE.read_text(encoding="utf-8"))
    faults = page.evaluate(_VIOLATIONS)
    if (width := page.evaluate(_WIDTH)) > page.viewport_size["width"]:
        faults.append(f"scrolls sideways, to {width} px")
    if (weight := weight_of(page)) >= MOST_BYTES:
        faults.append(f"weighs {weight} bytes")
    return faults + [f"Devanagari in the device's font: {each}" for each in page.evaluate(_IN_ANOTHER_FONT)]
