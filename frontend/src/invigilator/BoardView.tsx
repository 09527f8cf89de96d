import { useSignal } from "@preact/signals";
import { gettext } from "../shared/i18n";
import { ActDialog } from "./ActDialog";
import type { Board, Hall, State } from "./hall";
import { PlaceCard, stateNames } from "./PlaceCard";

export function BoardView({ hall }: { hall: Hall }) {
  const { places, question_count, log } = hall.board.value;
  const only = useSignal<State | null>(null);
  const search = useSignal("");
  // The examiner's page links to one candidate.
  const chosen = useSignal<number | "everyone" | null>(Number(location.hash.slice(1)) || null);
  const place = places.find(({ seat }) => seat === chosen.value);
  const sought = search.value.trim().toLowerCase();
  const shown = places.filter(
    ({ state, name, staff_number }) =>
      (only.value ?? state) === state && `${name} ${staff_number}`.toLowerCase().includes(sought),
  );
  const tallies = (Object.entries(stateNames()) as [State, string][])
    .map(([state, name]) => ({ state, name, count: places.filter((each) => each.state === state).length }))
    .filter(({ state, count }) => count > 0 || state === only.value);

  return (
    <div class="board">
      <div>
        <Trouble hall={hall} />
        <div class="tallies">
          <button type="button" class="tally" aria-pressed={only.value === null} onClick={() => (only.value = null)}>
            <strong>{places.length}</strong> {gettext("All")}
          </button>
          {tallies.map(({ state, name, count }) => (
            <button
              key={state}
              type="button"
              class={`tally ${state}`}
              aria-pressed={only.value === state}
              onClick={() => (only.value = state)}
            >
              <strong>{count}</strong> {name}
            </button>
          ))}
        </div>
        <div class="places">
          {shown.map((each) => (
            <PlaceCard key={each.seat} place={each} total={question_count} onOpen={() => (chosen.value = each.seat)} />
          ))}
        </div>
        <p class={shown.length ? "muted" : "empty"}>
          {shown.length
            ? gettext("Choose a candidate to add time, or to move them to another computer.")
            : gettext("No candidate matches. Choose All, or clear the search.")}
        </p>
      </div>
      <div>
        <div class="filters">
          <label>
            <span class="visually-hidden">{gettext("Name or staff number")}</span>
            <input
              type="search"
              placeholder={gettext("Find")}
              onInput={(event) => (search.value = event.currentTarget.value)}
            />
          </label>
          <button type="button" class="button primary" onClick={() => (chosen.value = "everyone")}>
            {gettext("Time for everyone")}
          </button>
        </div>
        <Log lines={log} />
      </div>
      {(place || chosen.value === "everyone") && (
        <ActDialog hall={hall} place={place ?? null} onClose={() => (chosen.value = null)} />
      )}
    </div>
  );
}

function Trouble({ hall }: { hall: Hall }) {
  if (!hall.trouble.value) return null;
  return (
    <p class="notice error" role="alert">
      {hall.trouble.value === "offline"
        ? gettext("The server cannot be reached, so this board is out of date. Candidates can go on answering.")
        : gettext("This board is out of date. Reload the page, and sign in again if you are asked to.")}
    </p>
  );
}

function Log({ lines }: { lines: Board["log"] }) {
  return (
    <aside class="card log">
      <h2>{gettext("Log")}</h2>
      {lines.length === 0 && <p class="muted">{gettext("Arrivals, drops and your own acts will be listed here.")}</p>}
      <ol>
        {lines.map(({ at, time, who, what }) => (
          <li key={`${at} ${who}`}>
            <time dateTime={at}>{time}</time>
            <span>
              <strong>{who}</strong> {what}
            </span>
          </li>
        ))}
      </ol>
    </aside>
  );
}
