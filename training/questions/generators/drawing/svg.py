from collections.abc import Iterable
from xml.sax.saxutils import escape, quoteattr

RED, YELLOW, GREEN, WHITE, BLACK = "#f02418", "#ffc814", "#12d678", "#ffffff", "#15181c"
UNLIT, STEEL = "#363b42", "#b9c0c7"
WIDTH, HEIGHT, GROUND = 240, 320, 292


def element(tag: str, *children: str, **attributes: str | float) -> str:
    written = "".join(f" {name.replace('_', '-')}={quoteattr(str(value))}" for name, value in attributes.items())
    return f"<{tag}{written}>{''.join(children)}</{tag}>" if children else f"<{tag}{written}/>"


def box(x: float, y: float, width: float, height: float, fill: str, **more: str | float) -> str:
    return element("rect", x=x, y=y, width=width, height=height, fill=fill, **more)


def disc(x: float, y: float, radius: float, fill: str, **more: str | float) -> str:
    return element("circle", cx=x, cy=y, r=radius, fill=fill, **more)


def stroke(path: str, colour: str, width: float, **more: str | float) -> str:
    return element("path", d=path, fill="none", stroke=colour, stroke_width=width, stroke_linejoin="round", **more)


def shape(path: str, fill: str, **more: str | float) -> str:
    return element("path", d=path, fill=fill, **more)


def label(x: float, y: float, text: str, size: float, fill: str = BLACK) -> str:
    """Centred on the point."""
    font: dict[str, str | float] = {"font_family": "Arial, sans-serif", "font_weight": "bold", "font_size": size}
    return element("text", escape(text), x=x, y=round(y + size * 0.36, 1), fill=fill, text_anchor="middle", **font)


def placed(x: float, y: float, *parts: str, turned: float = 0) -> str:
    return element("g", *parts, transform=f"translate({x} {y}) rotate({turned})")


def lamp(x: float, y: float, radius: float, colour: str | None) -> str:
    if colour is None:
        return disc(x, y, radius, UNLIT, stroke="#000")
    halo = (disc(x, y, round(radius * reach, 1), colour, opacity=0.16) for reach in (1.75, 1.35))
    return "".join([*halo, disc(x, y, radius, colour), disc(x, y, radius / 2, WHITE, opacity=0.35)])


def post(x: float, top: float, colour: str = STEEL, band: str | None = None) -> str:
    line = f"M{x} {GROUND}V{top}"
    bands = stroke(line, band, 8, stroke_dasharray=20) if band else ""
    return stroke(line, "#59616a", 10) + stroke(line, colour, 8) + bands + box(x - 13, GROUND - 6, 26, 10, "#7d858d")


def picture(parts: Iterable[str], width: float, height: float) -> bytes:
    size: dict[str, str | float] = {"width": width, "height": height, "viewBox": f"0 0 {width} {height}"}
    return element("svg", *parts, xmlns="http://www.w3.org/2000/svg", **size).encode()


def outdoors(*parts: str, night: bool = False) -> bytes:
    sky, earth = ("#0c1526", "#161b1c") if night else ("#cfe5f7", "#b3a88f")
    return picture(
        [box(0, 0, WIDTH, HEIGHT, sky), box(0, GROUND, WIDTH, HEIGHT - GROUND, earth), *parts], WIDTH, HEIGHT
    )
