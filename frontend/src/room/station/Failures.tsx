import { gettext } from "../../shared/i18n";
import { TimeOf } from "../time";
import type { Duty } from "./view";
import { useStation } from "./view";

/** Reporting a failure, and the S&T failure register. */
export function Failures({ element = "", onChoose }: { element: string | undefined; onChoose(id: string): void }) {
  const { picture, view, act } = useStation();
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
      <label>
        {gettext("Gear that has failed")}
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
      {view.register.length > 0 && (
        <table>
          <caption>{gettext("S&T failure register")}</caption>
          {view.register.map(({ at_ms, element, title }) => (
            <tr key={`${at_ms} ${element}`}>
              <td>
                <TimeOf atMs={at_ms} />
              </td>
              <td>{title}</td>
            </tr>
          ))}
        </table>
      )}
    </>
  );
}
