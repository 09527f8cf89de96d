import type { ReadonlySignal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import type { RoomLink } from "../room/link";
import { request } from "../shared/http";
import { gettext } from "../shared/i18n";
import { Findings } from "./Findings";
import { Miniature } from "./Miniature";
import { type FaultMenu, type Overseen, overseen, type Tile } from "./oversight";

interface Props {
  tile: Tile;
  /** A run that had already finished has none. */
  link: RoomLink | undefined;
  menu: FaultMenu | null;
  beat: ReadonlySignal<number>;
  chosen: boolean;
  onChoose(chosen: boolean): void;
}

export function RoomTile({ tile, link, menu, beat, chosen, onChoose }: Props) {
  const [result, setResult] = useState(tile.result);
  const over = !link || link.state.value === "finished";
  useEffect(() => {
    if (over && !tile.result) request<Tile["result"]>("GET", `/api/v1/runs/${tile.id}/`).then(setResult, () => {});
  }, [over, tile]);
  const [view, picture] = [link && overseen(link), link?.about.value?.picture];
  const goals = view?.oversight.goals ?? [];
  const broken = Object.values(view?.oversight.findings ?? {}).some(({ kept }) => !kept);
  return (
    <section class={`tile ${chosen ? "chosen" : ""} ${broken && !over ? "broken" : ""}`} aria-label={tile.name}>
      <header>
        {!over && (
          <input
            type="checkbox"
            aria-label={tile.name}
            checked={chosen}
            onChange={(event) => onChoose(event.currentTarget.checked)}
          />
        )}
        <h2>{tile.name}</h2>
        {result ? (
          <span class={result.passed ? "badge good" : "badge bad"}>
            {result.passed
              ? gettext("Passed, {score}", { score: result.score })
              : gettext("Not passed, {score}", { score: result.score })}
          </span>
        ) : (
          link && <span class="badge">{status(link, view)}</span>
        )}
      </header>
      {tile.code && view && (
        <p class="post muted">
          {gettext("{post} in room {code}", { post: view.oversight.posts[0]?.title ?? "", code: tile.code })}
        </p>
      )}
      {!over && link && view && picture && (
        <>
          <Miniature {...{ link, picture, view, beat }} />
          <Findings view={view} menu={menu} />
        </>
      )}
      <footer class="actions">
        {over ? (
          <a class="button small" href={`/runs/${tile.id}/debrief/`}>
            {gettext("Debrief")}
          </a>
        ) : (
          <a class="button small primary" href={`/class/runs/${tile.id}/`}>
            {gettext("Look in")}
          </a>
        )}
        <a class="button small" href={`/class/runs/${tile.id}/projector/`} target="_blank" rel="noopener">
          {gettext("Replay on the projector")}
        </a>
        {!over && view && (
          <span class="muted">
            {gettext("Goals {met}/{count}", { met: goals.filter(({ met }) => met).length, count: goals.length })}
          </span>
        )}
      </footer>
    </section>
  );
}

function status(link: RoomLink, view: Overseen | null | undefined): string {
  const { held, paused, speed } = link.clock.value;
  if (link.state.value !== "open") return gettext("Closed");
  if (!link.connected || !view) return gettext("Connecting…");
  if (held) return gettext("Paused by you");
  if (view.worker === "instructor") return gettext("Taken over");
  if (!view.oversight.present) return gettext("Away");
  return paused ? gettext("Clock stopped") : gettext("Working, {speed}×", { speed });
}
