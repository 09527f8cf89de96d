/** The menu of each element. Nothing is greyed out: it is for the interlocking to refuse. */

import { gettext } from "../../shared/i18n";
import { isDistant, type Signal } from "../../yard/picture";
import type { MenuContent, MenuItem } from "../Menu";
import type { DeskPage } from "./Desk";
import type { Station } from "./view";

/** An operation that takes a second step. */
export interface Emergency {
  title: string;
  warning: string;
  confirm: string;
  command: string;
}

interface Office extends Station {
  openDesk(page: DeskPage): void;
  confirm(emergency: Emergency): void;
}

export function menuFor(id: string, office: Office): MenuContent {
  const { signals, points, tracks } = office.picture.yard;
  const report = { label: gettext("Report a failure…"), run: () => office.openDesk({ tab: "failures", element: id }) };
  const signal = signals.find((each) => each.id === id);
  if (signal) return { title: signal.title, groups: signalMenu(signal, office, report) };
  const name = [...points, ...tracks].find((each) => each.id === id)?.name ?? id;
  if (points.some((each) => each.id === id)) {
    return { title: gettext("Points {name}", { name }), groups: [...pointsMenu(id, office), [report]] };
  }
  return { title: gettext("Track {name}", { name }), groups: [[report]] };
}

const command = (office: Office, label: string, words: string): MenuItem => ({ label, run: () => office.act(words) });

function signalMenu(signal: Signal, office: Office, report: MenuItem): MenuItem[][] {
  const { id, name } = signal;
  const heading = gettext("Why {name} shows no better", { name });
  const ask = () => office.enquire(`why ${id}`, heading, gettext("It already shows its best aspect."));
  const why = office.givesHelp ? [{ label: gettext("Why not?"), run: ask }] : [];
  if (isDistant(signal)) return [why, [report]];

  const release: Emergency = {
    title: gettext("Emergency release of the route from {name}", { name }),
    warning: gettext(
      "The counter will step. If a train may be approaching, the route stays locked until a timer runs out.",
    ),
    confirm: gettext("Release the route"),
    command: `release ${id}`,
  };
  const controls = [
    ...signal.routes.map(({ line, title }) =>
      command(office, gettext("Set route to {title}", { title }), `route ${id} ${line}`),
    ),
    command(office, gettext("Put back to ON"), `put-back ${id}`),
    { label: gettext("Emergency route release…"), run: () => office.confirm(release), emergency: true },
  ];
  if (signal.kind === "calling-on") return [controls, why, [report]];
  const byHand = [
    command(office, gettext("Have a proceed hand signal shown"), `hand-signal ${id} proceed`),
    command(office, gettext("Have a stop hand signal shown"), `hand-signal ${id} stop`),
    ...(office.view.signals[id]?.hand_signal
      ? [command(office, gettext("Call the pointsman back"), `hand-signal ${id} none`)]
      : []),
  ];
  const write = { label: gettext("Write an authority…"), run: () => office.openDesk({ tab: "forms" }) };
  return [controls, why, byHand, [write, report]];
}

function pointsMenu(id: string, office: Office): MenuItem[][] {
  return [
    [
      command(office, gettext("Set normal"), `points ${id} normal`),
      command(office, gettext("Set reverse"), `points ${id} reverse`),
    ],
    [
      command(office, gettext("Send a pointsman to clamp and padlock"), `clamp ${id} pointsman`),
      command(office, gettext("Go and see them clamped and padlocked"), `clamp ${id}`),
      command(office, gettext("Have the clamp taken off"), `unclamp ${id}`),
    ],
  ];
}
