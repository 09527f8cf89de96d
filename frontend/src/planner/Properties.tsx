/** The keys of whatever is chosen, or of the whole line. */

import { gettext } from "../shared/i18n";
import { type Edited, remove, setField, setOwner, toggleUse } from "./edits";
import { Input, Select } from "./fields";
import type { Item } from "./items";
import { equipmentOf } from "./naming";
import { type Entry, type Field, type Plan, placeId, placesOf, type Vocabulary } from "./plan";

interface Props {
  plan: Plan;
  vocabulary: Vocabulary;
  item: Item | undefined;
  onEdit(edited: Edited): void;
}

const FIRST = ["title", "id", "name", "kind", "at", "from", "to", "direction", "road"];
const rank = (field: Field) => (FIRST.includes(field.key) ? FIRST.indexOf(field.key) : FIRST.length);

export function Properties({ plan, vocabulary, item, onEdit }: Props) {
  const { fields } = vocabulary;
  const offered =
    item?.group === "joints" ? fields.signals?.filter((field) => field.key === "at") : fields[item?.group ?? "line"];
  const applies = ({ kinds, key }: Field) => !kinds || kinds.includes(String(item?.entry.kind)) || item?.entry[key];
  const change = (key: string, value: unknown) =>
    onEdit(item ? setField(plan, item.key, key, value) : { plan: { ...plan, [key]: value }, key: null });
  const siblings = item?.owner ? equipmentOf(item.owner) : ((plan[item?.group ?? ""] ?? []) as Entry[]);
  const twice = (id: unknown) =>
    siblings.some((each) => each !== item?.entry && String(each.id).toLowerCase() === String(id).toLowerCase())
      ? gettext("The name {name} is in use.", { name: String(id) })
      : "";
  const owners = placesOf(plan).filter((place) =>
    vocabulary.holds["id" in place ? "stations" : "sections"]?.includes(item?.group ?? ""),
  );
  return (
    <div class="plan-fields" key={item?.key}>
      {offered
        ?.filter(applies)
        .toSorted((a, b) => rank(a) - rank(b))
        .map((field) => (
          <Input
            key={field.key}
            field={field}
            plan={plan}
            value={(item?.entry ?? plan)[field.key]}
            objection={field.key === "id" ? twice : undefined}
            onChange={(value) => change(field.key, value)}
          />
        ))}
      {item?.owner && item.group !== "joints" && owners.length > 1 && (
        <Select
          label={gettext("Belongs to")}
          value={placeId(item.owner)}
          options={owners.map((place) => ({ value: placeId(place), label: placeId(place) }))}
          onChange={(id) => onEdit(setOwner(plan, item.key, id))}
        />
      )}
      {(item?.group === "signals" || item?.group === "out_of_use") && (
        <button type="button" class="button small" onClick={() => onEdit(toggleUse(plan, item.key))}>
          {item.group === "signals" ? gettext("Put out of use") : gettext("Bring into use")}
        </button>
      )}
      {item && (
        <button type="button" class="button small" onClick={() => onEdit(remove(plan, item.key))}>
          {gettext("Remove")}
        </button>
      )}
    </div>
  );
}
