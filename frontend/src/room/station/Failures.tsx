import { gettext } from "../../shared/i18n";
import { TimeOf } from "../time";
import { Jobs } from "./Jobs";
import { usePaperwork } from "./paperwork";
import type { Duty } from "./view";
import { useStation } from "./view";

/** The maintainer's notices, what can be done about failed gear, and the S&T failure register. */
export function Failures({ element = "", onChoose }: { element: string | undefined; onChoose(id: string): void }) {
  const { picture, view, act } = useStation();
  const { notices, gear_jobs, register } = usePaperwork();
  const { signals, points, tracks, blocks } = picture.yard;
  const gear = [
    ...signals.map(({ id, title }) => [id, title]),
    ...points.map(({ id, name }) => [id, gettext("Points {name}", { name })]),
    ...tracks.map(({ id, name }) => [id, gettext("Track {name}", { name })]),
    ...blocks.map(({ id, sending, neighbour: { name } }) => [
      id,
      sending ? gettext("Block section to {name}", { name }) : gettext("Block section from {name}", { name }),
    ]),
  ];
  const duties: [Duty, string, string][] = [
    ["maintainer", gettext("Send the maintainer a memo"), `report ${element} maintainer`],
    ["controller", gettext("Tell the Section Controller"), `report ${element} controller`],
    ["register", gettext("Enter it in the failure register"), `record ${element}`],
  ];
  return (
    <>
      {notices.map(({ element, text, jobs }) => (
        <section key={element} class="t351 ink-black" aria-label={gettext("Notice from the maintainer")}>
          <p>
            <b>S&amp;T T/351</b> {text}
          </p>
          <Jobs jobs={jobs} />
        </section>
      ))}
      <label>
        {gettext("Gear")}
        <select value={element} onChange={(event) => onChoose(event.currentTarget.value)}>
          <option value="">{gettext("Choose…")}</option>
          {gear.map(([id, title]) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
      </label>
      {duties.map(([duty, label, command]) => {
        const doneMs = view.reported[element]?.[duty];
        return (
          <p key={duty} class="duty">
            <button type="button" disabled={!element} onClick={() => act(command)}>
              {label}
            </button>
            {doneMs !== undefined && (
              <span class="badge good">
                {gettext("Done")} <TimeOf atMs={doneMs} />
              </span>
            )}
          </p>
        );
      })}
      <Jobs jobs={gear_jobs[element] ?? []} />
      {register.length > 0 && (
        <table>
          <caption>{gettext("S&T failure register")}</caption>
          {register.map(({ at_ms, element, title, rectified_ms }) => (
            <tr key={`${at_ms} ${element}`}>
              <td>
                <TimeOf atMs={at_ms} />
              </td>
              <td>{title}</td>
              <td>
                {rectified_ms === null ? (
                  gettext("Open")
                ) : (
                  <>
                    {gettext("Rectified")} <TimeOf atMs={rectified_ms} />
                  </>
                )}
              </td>
            </tr>
          ))}
        </table>
      )}
    </>
  );
}
