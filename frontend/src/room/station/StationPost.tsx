import { useEffect, useRef, useState } from "preact/hooks";
import { buzz, ring } from "../sounds";
import { BlockPanel } from "./BlockPanel";
import { Desk, type DeskPage } from "./Desk";
import { Panel } from "./Panel";
import { Telephone } from "./Telephone";
import { useStation } from "./view";
import "./station.css";

const BUZZ_EVERY_MS = 1500;

/** The Station Master's office: the panel above; below it the desk, between the block instruments of each side. */
export function StationPost({ briefing }: { briefing: string }) {
  const { blocks } = useStation().picture.yard;
  const [page, setPage] = useState<DeskPage>({ tab: "duty" });
  useOfficeSounds();
  const neighbours = [...new Map(blocks.map((block) => [block.neighbour.id, block])).values()];
  const instruments = (side: string) => (
    <div class="instruments">
      {neighbours
        .filter((block) => block.side === side)
        .map(({ neighbour }) => (
          <BlockPanel key={neighbour.id} blocks={blocks.filter((block) => block.neighbour.id === neighbour.id)} />
        ))}
    </div>
  );
  return (
    <>
      <Panel openDesk={setPage} />
      <div class="office">
        {instruments("left")}
        <Telephone />
        <Desk page={page} onTurn={setPage} briefing={briefing} />
        {instruments("right")}
      </div>
    </>
  );
}

function useOfficeSounds(): void {
  const { attention } = useStation().view;
  const message = attention.find((call) => call.startsWith("message "));
  const buzzing = attention.some((call) => call !== message);
  const heard = useRef(message);
  useEffect(() => {
    if (message !== heard.current) ring();
    heard.current = message;
  }, [message]);
  useEffect(() => {
    if (!buzzing) return;
    buzz();
    const timer = setInterval(buzz, BUZZ_EVERY_MS);
    return () => clearInterval(timer);
  }, [buzzing]);
}
