/** The exact figures that a candidate measures from. */

import { type Item, itemsOf, nameOf } from "../../planner/items";
import { type Plan, type Points, placeId, type Vocabulary } from "../../planner/plan";
import { gettext } from "../../shared/i18n";

export function titleOf(item: Item, vocabulary?: Vocabulary): string {
  if (item.group !== "points") return nameOf(item, vocabulary);
  const { from, to } = item.entry as Points;
  return gettext("Points {id} from {from} m to {to} m", { id: item.id, from: from.at, to: to.at });
}

export const itemsAt = (plan: Plan, place: string, groups: readonly string[]): Item[] =>
  itemsOf(plan)
    .filter(({ group, owner }) => groups.includes(group) && owner && placeId(owner) === place)
    .toSorted((a, b) => a.at - b.at);

export function Chainages({ plan, place }: { plan: Plan; place: string }) {
  return (
    <section class="card" aria-label={gettext("Chainages")}>
      <p class="eyebrow">{gettext("Chainages")}</p>
      <ul>
        {itemsAt(plan, place, ["points", "gates"]).map((item) => (
          <li key={item.key}>{titleOf(item)}</li>
        ))}
      </ul>
    </section>
  );
}
