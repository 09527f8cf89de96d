import { useState } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import { Blank, DIGITS } from "../Blank";
import { Dialog } from "../Dialog";
import { TimeOf } from "../time";
import { type Turn, useFog } from "./fogView";

type Column = keyof Turn["entered"];

export function DetonatorRegister() {
  const { fog, act } = useFog();
  const [writing, setWriting] = useState<{ turn: Turn; column: Column } | null>(null);
  const columns = { issued: gettext("Issued"), returned: gettext("Returned") };
  const cell = (turn: Turn, column: Column) => (
    <td>
      {turn.entered[column]}{" "}
      {turn.open && (
        <button
          type="button"
          aria-label={gettext("Write {column}: {title}", { column: columns[column], title: turn.title })}
          onClick={() => setWriting({ turn, column })}
        >
          {gettext("Write")}
        </button>
      )}
    </td>
  );
  if (!fog.turns.length) return null;
  return (
    <div class="register">
      <table>
        <caption>{gettext("Station Detonator Register")}</caption>
        <Headings names={[gettext("Post"), gettext("On duty"), columns.issued, gettext("Used"), columns.returned]} />
        {fog.turns.map((turn) => (
          <tr key={`${turn.signal} ${turn.sent_ms}`}>
            <td>{turn.title}</td>
            <td>
              <TimeOf atMs={turn.sent_ms} />–{turn.back_ms !== null && <TimeOf atMs={turn.back_ms} />}
            </td>
            {cell(turn, "issued")}
            <td>
              {Object.entries(turn.used)
                .map(([train, count]) => `${train}: ${count}`)
                .join(", ")}
            </td>
            {cell(turn, "returned")}
          </tr>
        ))}
      </table>
      {writing && (
        <Dialog
          title={writing.turn.title}
          confirm={gettext("Write it in ink")}
          onConfirm={(fields) =>
            act(`enter-detonators ${writing.turn.signal} ${writing.column} ${fields.get("count")}`)
          }
          onClose={() => setWriting(null)}
        >
          <Blank name="count" label={columns[writing.column]} required {...DIGITS} />
        </Dialog>
      )}
    </div>
  );
}

export function DetonatorStore() {
  const { fog, act } = useFog();
  return (
    <div class="register">
      <table>
        <caption>{gettext("Detonators in store, {year}", { year: fog.year })}</caption>
        <Headings names={[gettext("Made"), gettext("Years extended"), gettext("In stock"), gettext("Disposal")]} />
        {fog.cases.map(({ made, extended, count, withdrawn }) => (
          <tr key={made} class={withdrawn ? "struck" : ""}>
            <td>{made}</td>
            <td>{extended}</td>
            <td>{count}</td>
            <td>
              {!withdrawn && (
                <button
                  type="button"
                  aria-label={gettext("Set aside those of {year}", { year: made })}
                  onClick={() => act(`withdraw-detonators ${made}`)}
                >
                  {gettext("Set aside")}
                </button>
              )}
            </td>
          </tr>
        ))}
      </table>
      <button type="button" class="write" onClick={() => act("indent-detonators")}>
        {gettext("Ask the Division for more")}
      </button>
    </div>
  );
}

function Headings({ names }: { names: string[] }) {
  return (
    <tr>
      {names.map((name) => (
        <th key={name}>{name}</th>
      ))}
    </tr>
  );
}
