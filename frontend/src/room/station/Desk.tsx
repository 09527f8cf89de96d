import { gettext } from "../../shared/i18n";
import { Scroller } from "../../shared/Scroller";
import { Goals } from "../Goals";
import { TimeLeft } from "../time";
import { Failures } from "./Failures";
import { Fog, Obstructions } from "./Fog";
import { Forms } from "./Forms";
import { Register } from "./Register";
import { SidingKeys } from "./SidingKeys";
import { Slides } from "./Slides";
import { Trains } from "./Trains";
import { useStation } from "./view";
import "./older.css";

export interface DeskPage {
  tab: "duty" | "trains" | "register" | "failures" | "forms" | "fog" | "slides" | "keys";
  /** The gear that the page is open at. */
  element?: string;
}

interface Props {
  page: DeskPage;
  briefing: string;
  onTurn(page: DeskPage): void;
}

export function Desk({ page, briefing, onTurn }: Props) {
  const { errands, slides, siding_keys, sent_keys } = useStation().view;
  const any = (...fitted: object[]) => fitted.some((each) => Object.keys(each).length);
  const tabs = {
    duty: gettext("Goals"),
    ...(any(slides) && { slides: gettext("Slides") }),
    ...(any(siding_keys, sent_keys) && { keys: gettext("Keys") }),
    trains: gettext("Trains"),
    register: gettext("Register"),
    failures: gettext("Failures"),
    forms: gettext("Forms"),
    fog: gettext("Fog"),
  };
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
      <Scroller class="desk-page" label={gettext("Open page of the desk")}>
        {page.tab === "duty" && <Duty briefing={briefing} />}
        {page.tab === "failures" && <Obstructions />}
        {page.tab === "failures" && (
          <Failures element={page.element} onChoose={(element) => onTurn({ ...page, element })} />
        )}
        {page.tab === "slides" && <Slides />}
        {page.tab === "keys" && <SidingKeys />}
        {page.tab === "trains" && <Trains />}
        {page.tab === "fog" && <Fog />}
        {page.tab === "register" && <Register />}
        {page.tab === "forms" && <Forms />}
      </Scroller>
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
  const { guide } = useStation().view;
  return (
    <>
      {guide.length > 0 && <p>{briefing}</p>}
      <Goals />
    </>
  );
}
