import { useState } from "preact/hooks";
import type { RoomLink } from "../room/link";
import { Room } from "../room/Room";
import { gettext } from "../shared/i18n";
import { Findings } from "./Findings";
import { type FaultMenu, overseen, socketPath, type Tile } from "./oversight";
import { Tools } from "./Tools";

interface Props {
  tile: Tile;
  menu: FaultMenu;
}

const moveOn = () => location.reload();

/** A trainee's room at full size, from their own post or any other. */
export function LookIn({ tile, menu, home }: Props & { home: string | undefined }) {
  const [role, setRole] = useState(tile.role);
  return (
    <Room
      key={role}
      socketPath={socketPath(tile, `post=${encodeURIComponent(role)}`)}
      home={home}
      onFinished={moveOn}
      oversight={(link) => <Strip {...{ tile, menu, link, role }} onMove={setRole} />}
    />
  );
}

function Strip({ tile, menu, link, role, onMove }: Props & { link: RoomLink; role: string; onMove(to: string): void }) {
  const view = overseen(link);
  if (!view) return null;
  const taken = view.worker === "instructor";
  return (
    <div class="oversight">
      <div class="tools" role="toolbar" aria-label={gettext("Instructor's tools")}>
        <b>{tile.name}</b>
        {!view.oversight.present && <span class="badge warn">{gettext("Away")}</span>}
        <select aria-label={gettext("Post to look at")} value={role} onChange={(e) => onMove(e.currentTarget.value)}>
          {view.oversight.posts.map((post) => (
            <option key={post.role} value={post.role}>
              {post.title}
            </option>
          ))}
        </select>
        <button
          type="button"
          class={taken ? "button small danger" : "button small primary"}
          onClick={() => link.ask({ type: taken ? "hand-back" : "take-over" })}
        >
          {taken ? gettext("Hand the post back") : gettext("Take this post over")}
        </button>
        <Tools targets={[{ tile, link }]} menu={menu} />
        <a class="button small" href={`/class/runs/${tile.id}/projector/`} target="_blank" rel="noopener">
          {gettext("Replay on the projector")}
        </a>
      </div>
      <Findings view={view} menu={menu} />
    </div>
  );
}
