import { useEffect, useRef, useState } from "preact/hooks";
import { request } from "../shared/http";
import { troubleWith } from "../shared/trouble";
import type { Bench, Sight } from "./protocol";

export interface Link {
  bench: Bench | undefined;
  trouble: string;
  look(change: Partial<Sight>): void;
  send(path: "bench" | "reading" | "cause", body: object): Promise<void>;
  /** One second of the clock. It leaves the last refusal on the screen. */
  tick(): Promise<void>;
}

/** Requests go one at a time, so that replies cannot overtake each other. */
export function useLink(api: string): Link {
  const [bench, setBench] = useState<Bench>();
  const [trouble, setTrouble] = useState("");
  const sight = useRef<Sight>({ station: "", element: "", circuit: "" });
  const queue = useRef(Promise.resolve());

  const ask = (asking: () => Promise<Bench>) => {
    queue.current = queue.current.then(asking).then(
      (reply) => {
        sight.current = { station: reply.station, element: reply.element, circuit: reply.circuit?.relay ?? "" };
        setBench(reply);
      },
      (error) => setTrouble(troubleWith(error)),
    );
    return queue.current;
  };
  const post = (path: string, body: object) =>
    ask(() => request("POST", `${api}${path}/`, { ...sight.current, ...body }));
  const look = (change: Partial<Sight>) => {
    setTrouble("");
    ask(() => request("GET", `${api}bench/?${new URLSearchParams({ ...sight.current, ...change })}`));
  };
  useEffect(() => look(Object.fromEntries(new URLSearchParams(location.search))), [api]);
  return {
    bench,
    trouble,
    look,
    send: (path, body) => {
      setTrouble("");
      return post(path, body);
    },
    tick: () => post("bench", { command: "wait 1" }),
  };
}
