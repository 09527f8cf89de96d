import { useEffect, useState } from "preact/hooks";
import { request } from "../shared/http";
import { gettext } from "../shared/i18n";
import type { YardPicture } from "../yard/picture";
import { Yard } from "../yard/Yard";
import { Circuits } from "./Circuits";
import { Clock } from "./Clock";
import { Brief, OnSite, Readings } from "./Exercise";
import { useLink } from "./link";

/** The relay view, or a fault-finding exercise. Only its owner can work it. */
export function Page({ api, own }: { api: string; own: boolean }) {
  const link = useLink(api);
  const [plans, setPlans] = useState<Record<string, YardPicture>>({});
  const { bench, look } = link;
  const loaded = bench !== undefined;
  useEffect(() => {
    if (loaded) request<typeof plans>("GET", `${api}plans/`).then(setPlans);
  }, [api, loaded]);
  const notice = link.trouble && (
    <p class="notice error" role="alert">
      {link.trouble}
    </p>
  );
  if (!bench) return notice ? notice : <p role="status">{gettext("Loading…")}</p>;

  const { exercise, element } = bench;
  const plan = plans[bench.station];
  const testing = own && exercise !== undefined && !exercise.verdict;
  const pick = (id: string) => look({ element: id, circuit: "" });
  return (
    <>
      {exercise && <Brief exercise={exercise} link={link} />}
      <div class="bench-plan">{plan && <Yard yard={plan} shown={bench.shown} marked={[element]} onPick={pick} />}</div>
      <div class="bench">
        <section class="card bench-controls" aria-label={gettext("Controls")}>
          <div class="filters">
            {!exercise && (
              <label>
                {gettext("Station")}
                <select
                  value={bench.station}
                  onChange={(event) => look({ station: event.currentTarget.value, element: "", circuit: "" })}
                >
                  {Object.values(plans).map(({ station }) => (
                    <option key={station.id} value={station.id}>
                      {station.name}
                    </option>
                  ))}
                </select>
              </label>
            )}
            <label>
              {gettext("Equipment")}
              <select value={element} onChange={(event) => pick(event.currentTarget.value)}>
                {bench.elements.map(({ id, title }) => (
                  <option key={id} value={id}>
                    {title}
                  </option>
                ))}
              </select>
            </label>
          </div>
          {notice}
          {own && (
            <>
              <div class="actions">
                {bench.controls.map(({ command, label }) => (
                  <button
                    key={command}
                    type="button"
                    class="button small"
                    onClick={() => link.send("bench", { command, element })}
                  >
                    {label}
                  </button>
                ))}
              </div>
              {testing && <OnSite {...{ exercise, element, link }} />}
              <Clock bench={bench} link={link} />
            </>
          )}
        </section>
        <div>
          <Circuits {...{ bench, link, testing }} />
          {exercise && <Readings readings={exercise.readings} />}
        </div>
      </div>
    </>
  );
}
