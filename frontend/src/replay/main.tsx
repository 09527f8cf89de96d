import { signal } from "@preact/signals";
import { render } from "preact";
import { request } from "../shared/http";
import { gettext } from "../shared/i18n";
import type { Recorded } from "./frames";
import { Replay } from "./Replay";

const screen = document.getElementById("replay-screen");
const atMs = signal(0);

document.getElementById("print")?.addEventListener("click", () => print());

for (const link of document.querySelectorAll<HTMLElement>("[data-at]")) {
  link.addEventListener("click", () => {
    atMs.value = Number(link.dataset.at);
  });
}

if (screen) {
  const rewinds = "rewind" in screen.dataset ? screen.dataset.run : undefined;
  request<Recorded>("GET", `/api/v1/runs/${screen.dataset.run}/replay/`).then(
    (recorded) => render(<Replay recorded={recorded} atMs={atMs} rewinds={rewinds} />, screen),
    () => render(<p class="notice error">{gettext("The replay could not be loaded. Reload the page.")}</p>, screen),
  );
}
