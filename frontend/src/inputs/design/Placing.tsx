import { useMemo, useState } from "preact/hooks";
import { PlanBoard } from "../../planner/PlanBoard";
import { type Plan, POSTS, type Post, placeId, placesOf, type Vocabulary } from "../../planner/plan";
import { gettext } from "../../shared/i18n";
import type { InputProps } from "../props";
import { Chainages } from "./Chainages";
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

/** Markers are the candidate's to tick or none of their business: "as usual" is never on offer. */
function asking(vocabulary: Vocabulary, markers: boolean): Vocabulary {
  const signals = (vocabulary.fields.signals ?? []).flatMap((field) =>
    field.key !== "markers" ? [field] : markers ? [{ ...field, default: [] }] : [],
  );
  return { ...vocabulary, fields: { ...vocabulary.fields, signals } };
}

type Props = InputProps<Shown & { markers: boolean; most: number }, { posts: Placed[] }>;

export function Placing({ input, response, onChange, disabled }: Props) {
  const { markers, most } = input;
  const vocabulary = useMemo(() => asking(input.vocabulary, markers), [input.vocabulary]);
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
        heading={() => (
          <button type="button" class="button small undo" disabled={!earlier.length} onClick={undo}>
            {gettext("Undo")}
          </button>
        )}
      >
        <Chainages plan={input.plan} place={input.station} />
      </PlanBoard>
      <p role="status">
        {gettext("Signals and boards placed: {count}, of at most {most}.", { count: posts.length, most })}
      </p>
    </>
  );
}
