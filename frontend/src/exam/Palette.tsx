import { useLayoutEffect, useRef } from "preact/hooks";
import { gettext } from "../shared/i18n";
import type { Status } from "./sheet";

const statusNames = (): Record<Status, string> => ({
  answered: gettext("Answered"),
  "not-answered": gettext("Not answered"),
  "not-visited": gettext("Not visited"),
  review: gettext("Marked for review"),
  "answered-review": gettext("Answered and marked for review"),
});

export function Legend({ statuses }: { statuses: Status[] }) {
  return (
    <ul class="legend">
      {Object.entries(statusNames()).map(([status, name]) => (
        <li key={status}>
          <span class={`tile ${status}`}>{statuses.filter((other) => other === status).length}</span>
          {name}
        </li>
      ))}
    </ul>
  );
}

interface PaletteProps {
  statuses: Status[];
  /** The number of the question that `statuses` starts with. */
  first: number;
  current: number;
  onChoose(number: number): void;
}

export function Palette({ statuses, first, current, onChoose }: PaletteProps) {
  const names = statusNames();
  const palette = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    // On a phone the palette does not scroll by itself, and the page must stay on the question.
    const box = palette.current;
    if (box && box.scrollHeight > box.clientHeight) box.children[current - first]?.scrollIntoView({ block: "nearest" });
  }, [current, first]);
  const tiles = statuses.map((status, index) => ({ status, number: first + index }));
  return (
    <nav ref={palette} class="palette" aria-label={gettext("Question palette")}>
      {tiles.map(({ status, number }) => (
        <button
          key={number}
          type="button"
          aria-label={gettext("Question {number}: {status}", { number, status: names[status] })}
          aria-current={number === current}
          onClick={() => onChoose(number)}
        >
          <span class={`tile ${status}`}>{number}</span>
        </button>
      ))}
    </nav>
  );
}
