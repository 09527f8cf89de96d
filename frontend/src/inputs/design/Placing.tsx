import { useMemo, useState } from "preact/hooks";
import { PlanBoard } from "../../planner/PlanBoard";
import { type Plan, POSTS, type Post, placeId, placesOf } from "../../planner/plan";
import { gettext } from "../../shared/i18n";
import type { InputProps } from "../props";
import type { Shown } from "./shown";

type Placed = Post & { place: string; group: (typeof POSTS)[number] };

function withPosts(bare: Plan, posts: Placed[]): Plan {
  const plan = structuredClone(bare);
  for (const { place, group, ...post } of posts) {
    const owner = placesOf(plan).find((each) => placeId(each) === place);
    if (owner) owner[group] = [...(owner[group] ?? []), post as Post];
  }
  return plan;
}

const postsIn = (plan: Plan): Placed[] =>
  placesOf(plan).flatMap((owner) =>
    POSTS.flatMap((group) => (owner[group] ?? []).map((post) => ({ ...post, place: placeId(owner), group }))),
  );

type Props = InputProps<Shown & { markers: boolean; most: number }, { posts: Placed[] }>;

export function Placing({ input, response, onChange, disabled }: Props) {
  const { vocabulary, markers, most } = input;
  const [focus] = useState({ at: input.at });
  const [earlier, setEarlier] = useState<Placed[][]>([]);
  const posts = response?.posts ?? [];
  const plan = useMemo(() => withPosts(input.plan, posts), [input.plan, response]);
  const give = (given: Placed[]) => onChange(given.length ? { posts: given } : null);
  const change = (changed: Plan) => {
    if (postsIn(changed).length > most) return;
    setEarlier([...earlier, posts]);
    give(postsIn(changed));
  };
  const undo = () => {
    give(earlier.at(-1) ?? []);
    setEarlier(earlier.slice(0, -1));
  };
  return (
    <>
      <p class="hint">
        {gettext("Up trains run from left to right. Track circuits are laid for you.")}{" "}
        {markers ? gettext("Choose a signal to give it markers.") : gettext("You need not give markers.")}
      </p>
      <PlanBoard
        {...{ plan, vocabulary, focus }}
        mode={disabled ? "view" : "signals"}
        onChange={change}
        extras={() => (
          <button type="button" class="button small" disabled={!earlier.length} onClick={undo}>
            {gettext("Undo")}
          </button>
        )}
      />
      <p role="status">
        {gettext("Signals and boards placed: {count}, of at most {most}.", { count: posts.length, most })}
      </p>
    </>
  );
}
