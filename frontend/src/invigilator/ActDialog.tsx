import { useSignal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { type Act, type Hall, isOpen, type Place } from "./hall";

const wording = (): Record<Act, [name: string, effect: string]> => ({
  "add-time": [gettext("Add time"), gettext("It counts whether or not the paper has started. A minus takes it back.")],
  reopen: [gettext("Reopen"), gettext("A paper that ran out of time gets these minutes from now, with its answers.")],
  move: [
    gettext("Move to another computer"),
    gettext("This computer is shut out. The candidate goes on at the next one, with their answers. The clock runs on."),
  ],
  "new-code": [gettext("Replace the slip"), gettext("The old code stops working, and the new slip is shown to you.")],
  "hand-in": [gettext("Hand in the paper"), gettext("The paper is marked as it stands. This cannot be undone.")],
});

function actsFor(hall: Hall, place: Place | null): Act[] {
  const places = place ? [place] : hall.board.value.places;
  const offered: Record<Act, boolean> = {
    "add-time": !place || (place.state !== "timed-out" && place.state !== "handed-in"),
    reopen: places.some(({ state }) => state === "timed-out"),
    move: place !== null && isOpen(place),
    "new-code": place !== null && hall.usesSlips,
    "hand-in": place !== null && isOpen(place),
  };
  return (Object.keys(offered) as Act[]).filter((act) => offered[act]);
}

/** With no place, the act is for the whole hall. */
export function ActDialog({ hall, place, onClose }: { hall: Hall; place: Place | null; onClose(): void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  // Fixed on opening, so that the button never changes its meaning under the invigilator's hand.
  const acts = useRef(actsFor(hall, place)).current;
  const act = useSignal(acts[0]);
  const busy = useSignal(false);
  const refusal = useSignal<string | null>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);

  const submit = async (event: SubmitEvent) => {
    event.preventDefault();
    if (!act.value) return;
    const typed = new FormData(event.target as HTMLFormElement);
    const fields = {
      seat: place?.seat ?? null,
      minutes: Number(typed.get("minutes")),
      reason: `${typed.get("reason")}`,
    };
    busy.value = true;
    refusal.value = await hall.act(act.value, fields);
    busy.value = false;
    if (refusal.value) return;
    if (act.value === "new-code") location.assign(`/exams/${hall.id}/slips/?seat=${fields.seat}`);
    else dialog.current?.close();
  };

  const words = wording();
  return (
    <dialog ref={dialog} class="card act" aria-labelledby="act-title" onClose={onClose}>
      <h2 id="act-title">{place ? `${place.name} (${place.staff_number})` : gettext("Everyone")}</h2>
      {place?.address && <p class="muted">{gettext("Last computer: {address}", { address: place.address })}</p>}
      <form onSubmit={submit}>
        {acts.map((each) => (
          <label key={each} class="choice">
            <input type="radio" name="act" checked={each === act.value} onChange={() => (act.value = each)} />
            <span>
              <strong>{words[each][0]}</strong>
              <span class="muted">{words[each][1]}</span>
            </span>
          </label>
        ))}
        {act.value ? <Details act={act.value} /> : <p>{gettext("This candidate has handed in.")}</p>}
        {refusal.value && (
          <p class="notice error" role="alert">
            {refusal.value}
          </p>
        )}
        <div class="actions">
          {act.value && (
            <button
              type="submit"
              class={act.value === "hand-in" ? "button danger" : "button primary"}
              disabled={busy.value}
            >
              {words[act.value][0]}
            </button>
          )}
          <button type="button" class="button" onClick={() => dialog.current?.close()}>
            {gettext("Close")}
          </button>
        </div>
      </form>
    </dialog>
  );
}

function Details({ act }: { act: Act }) {
  return (
    <div class="details">
      {(act === "add-time" || act === "reopen") && (
        <div class="field minutes">
          <label for="minutes">{gettext("Minutes")}</label>
          <input
            id="minutes"
            name="minutes"
            type="number"
            min={act === "reopen" ? 1 : -600}
            max={600}
            defaultValue="10"
            required
          />
        </div>
      )}
      <div class="field">
        <label for="reason">{gettext("Reason, for the record")}</label>
        <input id="reason" name="reason" type="text" maxLength={200} required={act === "hand-in"} />
      </div>
    </div>
  );
}
