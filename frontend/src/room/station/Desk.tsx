import { gettext } from "../../shared/i18n";
import { Goals } from "../Goals";
import { TimeLeft } from "../time";
import { Failures } from "./Failures";
import { Forms } from "./Forms";
import { useStation } from "./view";

export interface DeskPage {
  tab: "duty" | "failures" | "forms";
  /** The gear that the page is open at. */
  element?: string;
}

interface Props {
  page: DeskPage;
  briefing: string;
  onTurn(page: DeskPage): void;
}

export function Desk({ page, briefing, onTurn }: Props) {
  const { errands } = useStation().view;
  const tabs = { duty: gettext("Goals"), failures: gettext("Failures"), forms: gettext("Forms") };
  return (
    <section class="desk" aria-label={gettext("Desk")}>
      <nav>
        {Object.entries(tabs).map(([tab, name]) => (
          <button
            key={tab}
            type="button"
            aria-pressed={tab === page.tab}
            onClick={() => onTurn({ ...page, tab: tab as DeskPage["tab"] })}
          >
            {name}
          </button>
        ))}
      </nav>
      <div class="desk-page">
        {page.tab === "duty" && <Duty briefing={briefing} />}
        {page.tab === "failures" && (
          <Failures element={page.element} onChoose={(element) => onTurn({ ...page, element })} />
        )}
        {page.tab === "forms" && <Forms />}
      </div>
      <ul class="errands" aria-label={gettext("Out in the yard")}>
        {errands.map(({ text, due_ms }) => (
          <li key={text}>
            {text} <TimeLeft dueMs={due_ms} />
          </li>
        ))}
      </ul>
    </section>
  );
}

function Duty({ briefing }: { briefing: string }) {
  const { guide, private_numbers } = useStation().view;
  return (
    <>
      {guide.length > 0 && <p>{briefing}</p>}
      <Goals />
      {private_numbers.length > 0 && (
        <p class="quiet">{gettext("Private numbers given: {numbers}", { numbers: private_numbers.join(", ") })}</p>
      )}
    </>
  );
}
