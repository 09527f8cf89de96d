import { useSignal } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import { RoomLink } from "../room/link";
import { gettext, ngettext } from "../shared/i18n";
import { type FaultMenu, socketPath, type Tile } from "./oversight";
import { RoomTile } from "./RoomTile";
import { Tools } from "./Tools";

const REDRAW_MS = 1000;

/** Every trainee's room in miniature. Each has a socket of its own, since rooms need not share a process. */
export function Wall({ tiles, menu }: { tiles: Tile[]; menu: FaultMenu | null }) {
  const targets = useMemo(
    () =>
      tiles.filter((tile) => !tile.result).map((tile) => ({ tile, link: new RoomLink(socketPath(tile, "miniature")) })),
    [tiles],
  );
  const [chosen, setChosen] = useState<string[]>([]);
  const beat = useSignal(0);
  useEffect(() => {
    const timer = setInterval(() => beat.value++, REDRAW_MS);
    return () => clearInterval(timer);
  }, [beat]);
  if (!tiles.length) return <p class="empty">{gettext("Nobody took part in this exercise.")}</p>;
  return (
    <>
      {menu && (
        <div class="tools" role="toolbar" aria-label={gettext("Instructor's tools")}>
          <b>
            {chosen.length
              ? ngettext("For {count} ticked trainee", "For {count} ticked trainees", chosen.length)
              : gettext("For everyone")}
          </b>
          <Tools targets={targets.filter(({ tile }) => !chosen.length || chosen.includes(tile.id))} menu={menu} />
          {chosen.length ? (
            <button type="button" class="button small" onClick={() => setChosen([])}>
              {gettext("Clear the ticks")}
            </button>
          ) : (
            <span class="muted">{gettext("Tick names to act on those rooms only.")}</span>
          )}
        </div>
      )}
      <div class="tiles">
        {tiles.map((tile) => (
          <RoomTile
            key={tile.id}
            {...{ tile, menu, beat }}
            link={targets.find((each) => each.tile === tile)?.link}
            chosen={chosen.includes(tile.id)}
            onChoose={(ticked) => setChosen(ticked ? [...chosen, tile.id] : chosen.filter((id) => id !== tile.id))}
          />
        ))}
      </div>
    </>
  );
}
