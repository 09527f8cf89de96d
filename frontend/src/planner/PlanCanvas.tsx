/** A plan that may be unfinished, on which things can be chosen and places pointed at. It calls no server. */

import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { type Item, itemsOf, nameOf } from "./items";
import { type Flag, FlagSign, Handles, type Mark, Ruler, Stretch } from "./overlays";
import { type Direction, nearest, type Plan, placesOf, postsOf, roadAt, stationNear, type Vocabulary } from "./plan";
import { type Scale, scaleOf } from "./scale";
import { SYMBOLS } from "./symbols";
import "./canvas.css";

export interface Spot {
  level: number;
  at: number;
  /** Whose side of the line it is on. */
  side: Direction;
}

/** For an editor, which needs more than a click. */
export interface Gestures {
  down(spot: Spot, item: Item | undefined, part: string | undefined): void;
  move(spot: Spot | null): void;
  up(spot: Spot): void;
  cancel(): void;
  /** True if it has dealt with the key. */
  key(event: KeyboardEvent): boolean;
}

export interface CanvasProps {
  plan: Plan;
  vocabulary?: Vocabulary | undefined;
  /** Ids such as `B.S1`, or keys. */
  selected?: ReadonlySet<string>;
  flagged?: Record<string, Flag> | undefined;
  marks?: Mark[] | undefined;
  /** Whenever this is a new object, its chainage is scrolled to the middle. */
  focus?: { at: number } | undefined;
  /** The groups that can be chosen. All, if left out. */
  pickable?: readonly string[] | undefined;
  onPick?: ((id: string, item: Item) => void) | undefined;
  onPlace?: (road: string, at: number, side: Direction) => void;
  /** Drawn in place of the plan while a change is under way. The scale stays the plan's. */
  preview?: Plan | undefined;
  gestures?: Gestures;
  spare?: boolean;
  /** Told which station is nearest the middle. */
  onView?: (station: string | undefined) => void;
}

const ZOOMS = [0.15, 0.3, 0.6, 1, 1.6, 2.5];
const SNAP_PX = 4;
const UNSPOKEN = { "aria-hidden": true };

function spotAt(plan: Plan, scale: Scale, x: number, y: number): Spot {
  const [level, raw] = [scale.level(y), scale.chainage(x)];
  const onRow = new Set(plan.roads.filter((road) => road.level === level).map((road) => road.id));
  const ends = plan.roads.filter((road) => onRow.has(road.id)).flatMap((road) => [road.from, road.to]);
  const posts = placesOf(plan)
    .flatMap(postsOf)
    .filter((post) => onRow.has(post.road));
  const near = nearest([...ends, ...posts.map((post) => post.at)], (at) => Math.abs(at - raw));
  const snaps = near !== undefined && Math.abs(scale.x(near) - x) <= SNAP_PX;
  const at = snaps ? near : Math.round(raw / scale.step(raw)) * scale.step(raw);
  return { level, at, side: y <= scale.y(level) ? "up" : "down" };
}

export function PlanCanvas(props: CanvasProps) {
  const { plan, vocabulary, selected, flagged = {}, focus, pickable, onPick, gestures, spare = false } = props;
  const shown = props.preview ?? plan;
  const [zoom, setZoom] = useState(ZOOMS.indexOf(1));
  const [active, setActive] = useState<string>();
  const [scroller, sheet, prefix] = [useRef<HTMLDivElement>(null), useRef<SVGSVGElement>(null), useId()];
  const scale = useMemo(() => scaleOf(plan, ZOOMS[zoom] ?? 1, spare), [plan, zoom, spare]);
  const items = useMemo(() => itemsOf(shown), [shown]);
  const choices = items.filter((item) => !pickable || pickable.includes(item.group));
  const isSelected = (item: Item) => Boolean(selected?.has(item.id) || selected?.has(item.key));
  const current = gestures ? choices.find(isSelected) : choices.find((item) => item.key === active);
  const middle = useRef(plan.stations[Math.floor((plan.stations.length - 1) / 2)]?.at ?? 0);

  const lookAt = (at: number) => {
    middle.current = at;
    props.onView?.(stationNear(plan, at)?.id);
  };
  const centre = (at: number) => {
    lookAt(at);
    scroller.current?.scrollTo?.({ left: scale.x(at) - scroller.current.clientWidth / 2 });
  };
  useLayoutEffect(() => centre(middle.current), [scale.width, scale.from]);
  useLayoutEffect(() => {
    if (focus?.at) centre(focus.at);
    // A tall yard opens on its main lines, and keeps what is chosen in sight.
    const wanted = sheet.current?.querySelector(".selected") ?? sheet.current?.querySelector(`[data-key="roads.0"]`);
    const [box, frame] = [wanted?.getBoundingClientRect(), scroller.current?.getBoundingClientRect()];
    if (box && frame) scroller.current?.scrollBy?.({ top: box.top - frame.top - frame.height / 2 });
  }, [focus]);

  const spot = (event: MouseEvent) => {
    const box = sheet.current?.getBoundingClientRect();
    return spotAt(plan, scale, event.clientX - (box?.left ?? 0), event.clientY - (box?.top ?? 0));
  };
  const data = (event: Event, name: string) =>
    (event.target as Element).closest(`[data-${name}]`)?.getAttribute(`data-${name}`) ?? undefined;
  const under = (event: Event) => choices.find((item) => item.key === data(event, "key"));

  const click = (event: MouseEvent) => {
    const [item, { level, at, side }] = [under(event), spot(event)];
    const road = roadAt(plan, level, at);
    const onRails = item === undefined || ["roads", "tracks", "joints"].includes(item.group);
    if (props.onPlace && road && onRails) props.onPlace(road.id, at, side);
    else if (item) onPick?.(item.id, item);
  };

  const keyDown = (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
    if (gestures?.key(event)) event.preventDefault();
    else if (step && onPick) {
      const inOrder = choices.toSorted((a, b) => a.at - b.at);
      const next = current
        ? inOrder[inOrder.indexOf(current) + step]
        : nearest(inOrder, (item) => Math.abs(item.at - middle.current));
      event.preventDefault();
      if (!next) return;
      setActive(next.key);
      if (Math.abs(scale.x(next.at) - scale.x(middle.current)) > (scroller.current?.clientWidth ?? 0) / 2 - 50)
        centre(next.at);
      if (gestures) onPick(next.id, next);
    } else if ((event.key === "Enter" || event.key === " ") && current) {
      event.preventDefault();
      onPick?.(current.id, current);
    }
  };

  const pointer = gestures
    ? {
        onPointerDown: (event: PointerEvent) =>
          event.button === 0 && gestures.down(spot(event), under(event), data(event, "part")),
        onPointerMove: (event: PointerEvent) => gestures.move(spot(event)),
        onPointerUp: (event: PointerEvent) => event.button === 0 && gestures.up(spot(event)),
        onPointerLeave: () => gestures.move(null),
        onPointerCancel: gestures.cancel,
      }
    : { onClick: click };
  const role = onPick
    ? {
        role: "listbox" as const,
        "aria-multiselectable": !gestures,
        "aria-activedescendant": current && `${prefix}-${current.key}`,
      }
    : { role: "img" as const };
  const option = (item: Item) =>
    onPick && (!pickable || pickable.includes(item.group))
      ? {
          role: "option" as const,
          id: `${prefix}-${item.key}`,
          "aria-selected": isSelected(item),
        }
      : UNSPOKEN;

  return (
    <div class="plan-canvas">
      <div class="plan-views">
        {plan.stations.length > 1 &&
          plan.stations.map((station) => (
            <button
              key={station.id}
              type="button"
              class="button small"
              aria-label={gettext("Go to station {id}", { id: station.id })}
              onClick={() => centre(station.at)}
            >
              {station.id}
            </button>
          ))}
        <button
          type="button"
          class="button small"
          aria-label={gettext("Zoom out")}
          disabled={zoom === 0}
          onClick={() => setZoom(zoom - 1)}
        >
          −
        </button>
        <button
          type="button"
          class="button small"
          aria-label={gettext("Zoom in")}
          disabled={zoom === ZOOMS.length - 1}
          onClick={() => setZoom(zoom + 1)}
        >
          +
        </button>
      </div>
      <div
        class="plan-scroller"
        ref={scroller}
        {...{ ...role, tabIndex: 0, "aria-label": gettext("The plan"), onKeyDown: keyDown }}
        onScroll={({ currentTarget }) => {
          lookAt(scale.chainage(currentTarget.scrollLeft + currentTarget.clientWidth / 2));
        }}
      >
        <svg ref={sheet} role="presentation" width={scale.width} height={scale.height} {...pointer}>
          <g {...UNSPOKEN}>
            <Ruler scale={scale} />
            {props.marks?.map((mark, n) => (
              <Stretch key={n} mark={mark} plan={shown} scale={scale} />
            ))}
          </g>
          {[...SYMBOLS].map(([group, Drawn]) =>
            items
              .filter((item) => item.group === group)
              .map((item) => (
                <g
                  key={item.key}
                  class={`item ${flagged[item.id] ?? ""}${isSelected(item) ? " selected" : ""}${item === current ? " current" : ""}`}
                  data-key={item.key}
                  data-element={item.id}
                  {...option(item)}
                >
                  <title>{nameOf(item, vocabulary)}</title>
                  <Drawn item={item} plan={shown} scale={scale} vocabulary={vocabulary} />
                </g>
              )),
          )}
          <g {...UNSPOKEN}>
            {items.map((item) => {
              const flag = flagged[item.id];
              return flag && <FlagSign key={item.key} item={item} flag={flag} plan={shown} scale={scale} />;
            })}
            {gestures && current && <Handles item={current} plan={shown} scale={scale} />}
          </g>
        </svg>
      </div>
    </div>
  );
}
