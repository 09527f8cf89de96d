import { render } from "preact";
import { Countdown } from "./countdown";
import { ServerLink } from "./link";
import { Outbox } from "./outbox";
import { Player } from "./Player";
import type { Sitting } from "./protocol";
import { AnswerSheet } from "./sheet";
import "./exam.css";

const sitting: Sitting = JSON.parse(document.getElementById("sitting")?.textContent ?? "");
const sheet = new AnswerSheet(sitting.answers, new Outbox(sitting.id));
const countdown = new Countdown(sitting.remaining_ms);
const link = new ServerLink(sitting.id, sheet, countdown);

link.state.subscribe((state) => {
  if (state !== "closed") return;
  sheet.close();
  if (!sheet.missed.value) location.replace(`/attempts/${sitting.id}/result/`);
});

render(
  <Player sitting={sitting} sheet={sheet} countdown={countdown} link={link} />,
  document.getElementById("exam") ?? document.body,
);
