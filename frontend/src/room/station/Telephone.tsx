import { gettext } from "../../shared/i18n";
import type { Block } from "../../yard/picture";
import { Messages } from "../Messages";
import { useStation } from "./view";

/** All that is said in the office, and what there is to say next. */
export function Telephone() {
  const { view, picture } = useStation();
  return (
    <section class="telephone" aria-label={gettext("Telephone")}>
      <h2>{gettext("Telephone")}</h2>
      <Messages messages={view.messages} />
      <div class="to-say">
        {picture.yard.blocks.map((block) =>
          block.sending ? <Ask key={block.id} block={block} /> : <Answer key={block.id} block={block} />,
        )}
      </div>
    </section>
  );
}

function Answer({ block }: { block: Block }) {
  const { view, act, pointedTo } = useStation();
  const enquiry = view.blocks[block.id]?.enquiry;
  if (!enquiry || enquiry.private_number !== null) return null;
  const { name } = block.neighbour;
  return (
    <>
      <button
        type="button"
        class={pointedTo === block.id ? "lit marked" : "lit"}
        onClick={() => act(`give-line-clear ${block.id}`)}
      >
        {gettext("Give {name} Line Clear", { name })}
      </button>
      <button type="button" onClick={() => act(`refuse-line-clear ${block.id}`)}>
        {gettext("Refuse")}
      </button>
    </>
  );
}

function Ask({ block }: { block: Block }) {
  const { view, act, pointedTo } = useStation();
  const trains = view.trains.filter((train) => train.direction === block.direction);
  return (
    <>
      {trains.map(({ id, number }) => (
        <button
          key={id}
          type="button"
          class={pointedTo === block.id ? "marked" : ""}
          onClick={() => act(`ask-line-clear ${block.id} ${id}`)}
        >
          {gettext("Ask {name} for Line Clear for {number}", { name: block.neighbour.name, number })}
        </button>
      ))}
    </>
  );
}
