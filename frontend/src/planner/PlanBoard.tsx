/** The canvas with its tools and fields. It calls no server, so an exam question can use it as the editor does. */

import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import type { Edited } from "./edits";
import { Select } from "./fields";
import { useGestures } from "./gestures";
import { itemsOf, nameOf } from "./items";
import type { Flag, Mark } from "./overlays";
import { PlaceForm } from "./PlaceForm";
import { PlanCanvas, type Spot } from "./PlanCanvas";
import { Properties } from "./Properties";
import { type Place, type Plan, POSTS, type Station, type Vocabulary } from "./plan";
import { type Tool, toolsFor, use } from "./tools";
import "./board.css";

export interface BoardProps {
  plan: Plan;
  vocabulary: Vocabulary;
  /** With `signals` the tracks are fixed. With `pick` nothing changes, and `onPick` is told what is pointed at. */
  mode: "edit" | "signals" | "pick" | "view";
  onChange?: (plan: Plan) => void;
  picked?: readonly string[];
  onPick?: (id: string) => void;
  flagged?: Record<string, Flag>;
  marks?: Mark[];
  /** The station to open on. */
  station?: string;
  /** Whenever this is a new object, the board goes to that chainage and chooses that element. */
  focus?: { at: number; id?: string } | undefined;
  /** What stands above the tools. It is told the place of what is chosen or in view, and the nearest station. */
  heading?: (place: Place | undefined, station: Station | undefined) => ComponentChildren;
  /** A panel to stand beside the fields. */
  children?: ComponentChildren;
}

export function PlanBoard(props: BoardProps) {
  const { plan, vocabulary, mode, flagged, marks, onPick } = props;
  const [opening] = useState(() => plan.stations.find((station) => station.id === props.station));
  const focus = props.focus ?? opening;
  if (mode === "edit" || mode === "signals") return <Drawing {...props} focus={focus} />;
  const picking = mode === "pick" ? { onPick, pickable: [...POSTS, "points", "gates", "tracks"] } : {};
  return <PlanCanvas {...{ plan, vocabulary, flagged, marks, focus }} selected={new Set(props.picked)} {...picking} />;
}

function Drawing({ plan, vocabulary, mode, onChange, flagged, marks = [], focus, heading, children }: BoardProps) {
  const tools = useMemo(() => toolsFor(vocabulary).filter((each) => mode === "edit" || each.sided), [vocabulary, mode]);
  const [inHand, setInHand] = useState("");
  const [kinds, setKinds] = useState<Record<string, string>>({});
  const [key, setKey] = useState<string | null>(null);
  const [inView, setInView] = useState<string>();
  const [refusal, setRefusal] = useState("");
  const [view, setView] = useState({ asked: undefined as BoardProps["focus"], focus });
  const pickable: readonly string[] | undefined = mode === "edit" ? undefined : POSTS;
  const items = useMemo(() => itemsOf(plan).filter((each) => !pickable || pickable.includes(each.group)), [plan]);
  if (focus !== view.asked) {
    setView({ asked: focus, focus });
    setInHand("");
    setKey(items.find((each) => each.id === focus?.id)?.key ?? null);
  }
  const [tool, item] = [tools.find((each) => each.name === inHand), items.find((each) => each.key === key)];
  const kind = kinds[inHand] ?? tool?.kinds?.[0]?.value ?? "";

  const station = plan.stations.find((each) => each.id === inView) ?? plan.stations[0];
  const chosenPlace = item?.group === "sections" ? item.entry : item?.owner;
  const owner = plan.sections?.find((each) => each === chosenPlace);

  const finish = (result: Edited | string) => {
    setRefusal(typeof result === "string" ? result : "");
    if (typeof result === "string") return;
    setKey(result.key);
    if (JSON.stringify(result.plan) !== JSON.stringify(plan)) onChange?.(result.plan);
  };
  const take = (name: string) => {
    gestures.cancel();
    setInHand(name);
    setRefusal("");
  };
  const goTo = (wanted: string) => {
    const found = items.find((each) => each.key === wanted);
    setKey(found?.key ?? null);
    if (found) setView({ ...view, focus: { at: found.at } });
  };
  const placeTyped = (used: Tool, a: Spot, b: Spot) => {
    finish(use(used, plan, a, b, kind));
    setView({ ...view, focus: { at: (a.at + b.at) / 2 } });
  };
  const { gestures, cursor, anchor, trial } = useGestures({
    plan,
    chosen: item?.key ?? null,
    tool: tool && { spans: tool.spans, tryAt: (a: Spot, b: Spot) => use(tool, plan, a, b, kind) },
    choose: setKey,
    finish,
    putDown: () => take(""),
  });
  const measured =
    anchor && cursor
      ? gettext("{at} m, length {length} m", { at: cursor.at, length: Math.abs(cursor.at - anchor.at) })
      : cursor && gettext("{at} m", { at: cursor.at });
  const whole = { value: "", label: mode === "edit" ? gettext("The whole line") : gettext("Nothing is chosen") };
  const choices = useMemo(
    () => items.toSorted((a, b) => a.at - b.at).map((each) => ({ value: each.key, label: nameOf(each, vocabulary) })),
    [items],
  );

  return (
    <div class={`plan-board${tool ? " drawing" : ""}`}>
      {heading?.(owner ?? station, station)}
      <fieldset class="plan-tools">
        <legend class="visually-hidden">{gettext("Tools")}</legend>
        {[{ name: "", label: gettext("Select") }, ...tools].map(({ name, label }) => (
          <button
            key={name}
            type="button"
            class="button small"
            aria-pressed={name === inHand}
            onClick={() => take(name)}
          >
            {label}
          </button>
        ))}
      </fieldset>
      <div class="plan-hint">
        {tool?.kinds && (
          <Select
            label={gettext("Kind")}
            value={kind}
            options={tool.kinds}
            onChange={(value) => setKinds({ ...kinds, [inHand]: value })}
          />
        )}
        <span role="status" class={refusal ? "refused" : "muted"}>
          {refusal ||
            tool?.hint ||
            gettext("Click or drag anything. Keys: ↑ ↓ choose, ← → move 10 m (1 m with Shift), Delete removes.")}
        </span>
        <b>{measured}</b>
      </div>
      <PlanCanvas
        {...{ plan, vocabulary, flagged, pickable, gestures }}
        marks={anchor ? [...marks, { road: null, at_m: anchor.at, kind: "overlap" }] : marks}
        preview={trial?.plan}
        selected={new Set([trial?.key ?? key ?? ""])}
        focus={view.focus}
        spare={mode === "edit"}
        onView={setInView}
        onPick={(_id, picked) => setKey(picked.key)}
      />
      <div class="plan-panels">
        <section class="card" aria-label={gettext("Details")}>
          {tool ? (
            <>
              <p class="eyebrow">{gettext("Or place it by chainage")}</p>
              <PlaceForm key={inHand} plan={plan} tool={tool} onUse={(a, b) => placeTyped(tool, a, b)} />
            </>
          ) : (
            <>
              <Select
                label={gettext("Details of")}
                value={item?.key ?? ""}
                options={[whole, ...choices]}
                onChange={goTo}
              />
              {(item || mode === "edit") && (
                <Properties plan={plan} vocabulary={vocabulary} item={item} onEdit={finish} />
              )}
            </>
          )}
        </section>
        {children}
      </div>
    </div>
  );
}
