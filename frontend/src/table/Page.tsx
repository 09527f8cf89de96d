import { useEffect, useState } from "preact/hooks";
import { request } from "../shared/http";
import { gettext } from "../shared/i18n";
import { troubleWith } from "../shared/trouble";
import { Yard } from "../yard/Yard";
import { Grid } from "./Grid";
import { Own } from "./Own";
import { ProofReport } from "./ProofReport";
import type { Cells, Derived, Proof, Worksheet } from "./protocol";

const POLL_MS = 700;

export function Page({ api, files }: { api: string; files: string }) {
  const [derived, setDerived] = useState<Derived>();
  const [sheet, setSheet] = useState<Worksheet>();
  const [chosen, setChosen] = useState("");
  const [own, setOwn] = useState(location.hash === "#own");
  const [trouble, setTrouble] = useState("");
  const complain = (error: unknown) => setTrouble(troubleWith(error));
  const showProof = ({ proof }: { proof: Proof | null }) => {
    setTrouble("");
    setSheet((old) => old && { ...old, proof });
  };

  useEffect(() => {
    request<Derived>("GET", `${api}table/`).then(setDerived, complain);
    request<Worksheet>("GET", `${api}worksheet/`).then(setSheet, complain);
  }, [api]);
  useEffect(() => {
    if (!sheet?.proof?.running) return;
    const poll = setInterval(
      () => request<{ proof: Proof | null }>("GET", `${api}proof/`).then(showProof, complain),
      POLL_MS,
    );
    return () => clearInterval(poll);
  }, [api, sheet?.proof?.running]);

  const notice = trouble && (
    <p class="notice error" role="alert">
      {trouble}
    </p>
  );
  if (!derived || !sheet) return notice ? notice : <p role="status">{gettext("Loading…")}</p>;

  const places = [...new Set([...Object.keys(derived.plans), ...derived.rows.map((row) => row.station ?? "")])];
  const place = chosen || sheet.rows.find((row) => own && row.station)?.station || places[0] || "";
  const plan = derived.plans[place];
  const save = async (rows: Cells[]) => {
    setSheet(await request<Worksheet>("PUT", `${api}worksheet/`, { rows, revision: sheet.revision }));
    setChosen(place);
  };
  const show = (wanted: boolean) => {
    setOwn(wanted);
    setChosen(place);
    history.replaceState(null, "", wanted ? "#own" : location.pathname);
  };
  const prove = () => request<{ proof: Proof }>("POST", `${api}proof/`, { own }).then(showProof, complain);
  const cannotProve = sheet.proof?.running || (own && (!sheet.rows.length || sheet.problems.length > 0));

  return (
    <>
      <div class="filters no-print">
        <label>
          {gettext("Station or section")}
          <select value={place} onChange={(event) => setChosen(event.currentTarget.value)}>
            {places.map((id) => (
              <option key={id} value={id}>
                {derived.plans[id]?.station.name ?? gettext("Section {name}", { name: id })}
              </option>
            ))}
          </select>
        </label>
        <label>
          {gettext("Table")}
          <select value={own ? "own" : ""} onChange={(event) => show(event.currentTarget.value === "own")}>
            <option value="">{gettext("Derived from the plan")}</option>
            <option value="own">{gettext("My own")}</option>
          </select>
        </label>
        <button type="button" class="button primary" disabled={cannotProve} onClick={prove}>
          {own ? gettext("Prove my table") : gettext("Prove the line")}
        </button>
        <a class="button" href={`${files}download/${own ? "?own" : ""}`} download>
          {gettext("Download XLSX")}
        </a>
      </div>
      {notice}
      <div aria-live="polite">
        {sheet.proof?.own === own && <ProofReport proof={sheet.proof} plans={derived.plans} />}
      </div>
      {plan && !(sheet.proof?.own === own && sheet.proof.outcome?.counterexample?.station === place) && (
        <div class="table-plan">
          <Yard yard={plan} />
        </div>
      )}
      {own ? (
        <Own {...{ derived, sheet, place, files, save }} />
      ) : (
        <Grid columns={derived.columns} rows={derived.rows} place={place} />
      )}
    </>
  );
}
