import { render } from "preact";
import { fetchDesignInput } from "../inputs/Design";
import { Countdown } from "./countdown";
import { watchFocus } from "./focus";
import { ServerLink } from "./link";
import { Outbox } from "./outbox";
import { Player } from "./Player";
import type { Attempt } from "./protocol";
import { AnswerSheet } from "./sheet";
import "./exam.css";

const attempt: Attempt = JSON.parse(document.getElementById("attempt")?.textContent ?? "");
const sheet = new AnswerSheet(attempt.answers, new Outbox(attempt.id));
const countdown = new Countdown(attempt.remaining_ms);
const link = new ServerLink(attempt.id, sheet, countdown);

// Fetched now, so that a design question still opens after the network has dropped.
if (attempt.questions.some(({ type }) => type === "plan")) fetchDesignInput().catch(() => undefined);
if (attempt.seat !== null) watchFocus((away) => link.reportFocus(away));

link.state.subscribe((state) => {
  if (state !== "closed") return;
  sheet.close({ mayReopen: attempt.seat !== null });
  if (!sheet.missed.value) location.replace(`/attempts/${attempt.id}/result/`);
});

render(
  <Player attempt={attempt} sheet={sheet} countdown={countdown} link={link} />,
  document.getElementById("exam") ?? document.body,
);
