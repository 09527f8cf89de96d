/** Fetches the plan canvas only when a paper has a design question, which keeps the player small. */

import { useEffect, useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import type { InputProps } from "./props";

export const fetchDesignInput = () => import("./design/Task");

export function Design(props: InputProps<never, never>) {
  const [loaded, setLoaded] = useState<Awaited<ReturnType<typeof fetchDesignInput>> | null>();
  useEffect(() => {
    fetchDesignInput().then(setLoaded, () => setLoaded(null));
  }, []);
  if (loaded) return <loaded.Task {...props} />;
  return (
    <p role="status" class={loaded === null ? "notice error" : "hint"}>
      {loaded === null
        ? gettext("The plan could not be fetched. Reload the page when the network is back: your answers are kept.")
        : gettext("Fetching the plan…")}
    </p>
  );
}
