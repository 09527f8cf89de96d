import { gettext } from "../shared/i18n";
import type { Cells, Column, Remark } from "./protocol";

interface Props {
  columns: Column[];
  rows: Cells[];
  place: string;
  remarks?: Remark[];
  onEdit?(index: number): void;
}

/** One station's rows. */
export function Grid({ columns, rows, place, remarks = [], onEdit }: Props) {
  const shown = columns.filter(({ key }) => key !== "station" && key !== "name");
  const here = [...rows.entries()].filter(([, row]) => row.station === place);
  if (!here.length) return <p class="empty">{gettext("There are no rows for this place.")}</p>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls has to take the keyboard's focus
    <section class="control-table" aria-label={gettext("Control table")} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">{gettext("Route")}</th>
            {shown.map(({ key, heading }) => (
              <th key={key} scope="col" class={key}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {here.map(([index, row]) => {
            const about = remarks.filter((remark) => remark.row === index + 1);
            const differs = (key: string) => about.some(({ column }) => column === key);
            return (
              <tr key={index}>
                <th scope="row">
                  {onEdit ? (
                    <button
                      type="button"
                      class="button small"
                      aria-label={gettext("Edit route {name}", { name: row.name ?? "" })}
                      onClick={() => onEdit(index)}
                    >
                      {about.length > 0 && "! "}
                      {row.name} ✎
                    </button>
                  ) : (
                    row.name
                  )}
                </th>
                {shown.map(({ key }) => (
                  <td key={key} class={differs(key) ? "differs" : ""}>
                    {row[key]}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}
