import { gettext } from "../../shared/i18n";
import type { Block, Section } from "../../yard/picture";
import type { BlockView } from "../station/view";
import { useStation } from "../station/view";
import { TimeLeft } from "../time";
import { Counter, Key, Lamp, PushButton } from "./fittings";

/** The face of an axle-counter block panel: a half for each direction. */
export function BlockPanel({ section }: { section: Section }) {
  const { picture, view } = useStation();
  return (
    <>
      {picture.yard.blocks.map((block) => {
        const state = [section.inward, section.outward].includes(block.id) && view.blocks[block.id];
        return state && <Half key={block.id} block={block} state={state} />;
      })}
    </>
  );
}

function Half({ block, state }: { block: Block; state: BlockView }) {
  const { view, act, pointedTo } = useStation();
  const { id, sending } = block;
  return (
    <fieldset class={pointedTo === id ? "marked" : ""}>
      <legend>{sending ? gettext("Train going to") : gettext("Train coming from")}</legend>
      <Arrow block={block} state={state} />
      <div class="row">
        <Lamp name={gettext("Line Closed")} colour="yellow" lit={state.state === "closed"} />
        <Lamp name={gettext("Line Free")} colour="green" lit={state.line_free} />
        <Lamp name={gettext("Line Occupied")} colour="red" lit={!state.line_free} />
        <Lamp name={gettext("SNK")} colour="yellow" lit={state.snk} />
        {!sending && <Lamp name={gettext("SNOEK")} colour="yellow" lit={Boolean(state.snoek)} />}
        {!sending && <Lamp name={gettext("Co-op")} colour="yellow" lit={state.co_op} />}
      </div>
      <div class="row">
        <PushButton
          name={gettext("ACKN")}
          colour="black"
          calling={state.buzzer}
          onPress={() => act(`acknowledge ${id}`)}
        />
        {sending ? (
          <>
            <PushButton name={gettext("Bell + TGT")} colour="red" onPress={() => act(`take-line-clear ${id}`)} />
            <PushButton
              name={gettext("Cancel Co-op")}
              colour="green"
              held={state.co_op}
              onPress={() => act(`cancel-co-op ${id} ${state.co_op ? "let-go" : "hold"}`)}
            />
          </>
        ) : (
          <>
            <PushButton
              name={gettext("Bell + Cancel")}
              colour="yellow"
              onPress={() => act(`cancel-line-clear ${id}`)}
            />
            <Key
              name={gettext("LCB key")}
              isIn={Boolean(state.lcb_key_in)}
              onTurn={(to) => act(`lcb-key ${id} ${to}`)}
            />
            <Counter name={gettext("Cancel")} value={view.counters[id]} />
          </>
        )}
      </div>
    </fieldset>
  );
}

function Arrow({ block, state }: { block: Block; state: BlockView }) {
  const [colour, words] = {
    closed: ["", ""],
    "line-clear": ["green", gettext("Line Clear")],
    "train-on-line": ["red", gettext("Train On Line")],
    closing: ["green flashing", gettext("Clear, not yet closed")],
    cancelling: ["green flashing", gettext("Cancelling")],
  }[state.state];
  return (
    <p class="arrow">
      {words} {state.cancel_due_ms && <TimeLeft dueMs={state.cancel_due_ms} />}
      <svg viewBox="-22 -8 44 16" aria-hidden="true" class={colour}>
        <path d="M-21 -3h28v-5l14 8l-14 8v-5h-28z" transform={block.direction === "up" ? "" : "scale(-1 1)"} />
      </svg>
    </p>
  );
}
