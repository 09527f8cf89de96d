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
  const { signals, points, tracks, gates, fittings } = office.picture.yard;
  const report = { label: gettext("Report a failure…"), run: () => office.openDesk({ tab: "failures", element: id }) };
  const own = (office.view.menus[id] ?? []).map((job) => command(office, job.label, job.command));
  const signal = signals.find((each) => each.id === id);
  if (signal) return { title: signal.title, groups: signalMenu(signal, office, own, report) };
  const fitting = fittings?.find((each) => each.id === id);
  if (fitting) return { title: fitting.title, groups: [own] };
  const name = [...points, ...tracks, ...gates].find((each) => each.id === id)?.name ?? id;
  if (points.some((each) => each.id === id)) {
    return {
      title: gettext("Points {name}", { name }),
      groups: [own, ...pointsMenu(id, name, office), [collar(id, office), report]],
    };
  }
  if (gates.some((each) => each.id === id)) {
    const advise = office.view.trains.map((train) =>
      command(
        office,
        gettext("Tell the gateman of {number}", { number: train.number }),
        `advise-gate ${id} ${train.id}`,
      ),
    );
    return { title: gettext("Gate {name}", { name }), groups: [advise, [report]] };
  }
  const release = emergency(office, gettext("Emergency section release…"), {
    title: gettext("Emergency release of track {name}", { name }),
    warning: gettext("The counter will step. This frees the section whatever its track circuit shows."),
    confirm: gettext("Release the section"),
    command: `release-section ${id}`,
  });
  const berthing = tracks.some((each) => each.id === id && each.berthing);
  return { title: gettext("Track {name}", { name }), groups: [[berthing ? collar(id, office) : release], [report]] };
}

function emergency(office: Office, label: string, operation: Emergency): MenuItem {
  return { label, run: () => office.confirm(operation), emergency: true };
}

function collar(id: string, office: Office): MenuItem {
  return office.view.collars.includes(id)
    ? command(office, gettext("Take the collar off"), `collar ${id} off`)
    : command(office, gettext("Put a reminder collar on"), `collar ${id} on`);
}

const command = (office: Office, label: string, words: string): MenuItem => ({ label, run: () => office.act(words) });

function signalMenu(signal: Signal, office: Office, own: MenuItem[], report: MenuItem): MenuItem[][] {
  const { id, name } = signal;
  const heading = gettext("Why {name} shows no better", { name });
  const ask = () => office.enquire(`why ${id}`, heading, gettext("It already shows its best aspect."));
  const why = office.givesHelp ? [{ label: gettext("Why not?"), run: ask }] : [];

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
    ...(signal.semi_automatic ? kingKnob(signal, office) : []),
    emergency(office, gettext("Emergency route release…"), release),
  ];
  if (["calling-on", "shunt"].includes(signal.kind)) return [controls, why, own, [collar(id, office), report]];
  const byHand = [
    command(office, gettext("Have a proceed hand signal shown"), `hand-signal ${id} proceed`),
    command(office, gettext("Have a stop hand signal shown"), `hand-signal ${id} stop`),
    ...(office.view.signals[id]?.hand_signal
      ? [command(office, gettext("Call the pointsman back"), `hand-signal ${id} none`)]
      : []),
  ];
  if (isDistant(signal) || signal.kind === "warner") return [own, why, byHand, [report]];
  const write = { label: gettext("Write an authority…"), run: () => office.openDesk({ tab: "forms" }) };
  return [controls, why, own, byHand, [collar(id, office), write, report]];
}

function kingKnob({ id }: Signal, office: Office): MenuItem[] {
  return office.view.signals[id]?.automatic
    ? [command(office, gettext("King knob to manual"), `king-knob ${id} manual`)]
    : [command(office, gettext("King knob to automatic"), `king-knob ${id} automatic`)];
}

function crankHandle(id: string, office: Office): MenuItem[] {
  if (office.view.points[id]?.crank_handle !== "out") {
    return [
      command(office, gettext("Ask for the crank handle"), `crank-handle ${id} release`),
      command(office, gettext("Take the crank handle out"), `crank-handle ${id} out`),
    ];
  }
  return [
    command(office, gettext("Go and crank them normal"), `crank ${id} normal`),
    command(office, gettext("Go and crank them reverse"), `crank ${id} reverse`),
    command(office, gettext("Put the crank handle back"), `crank-handle ${id} in`),
  ];
}

function pointsMenu(id: string, name: string, office: Office): MenuItem[][] {
  const force = (label: string, lie: string) =>
    emergency(office, label, {
      title: gettext("Emergency operation of points {name}", { name }),
      warning: gettext("The counter will step, and the points will move even if a vehicle is standing on them."),
      confirm: gettext("Move the points"),
      command: `emergency-points ${id} ${lie}`,
    });
  return [
    [
      command(office, gettext("Set normal"), `points ${id} normal`),
      command(office, gettext("Set reverse"), `points ${id} reverse`),
      force(gettext("Emergency operation to normal…"), "normal"),
      force(gettext("Emergency operation to reverse…"), "reverse"),
    ],
    [
      command(office, gettext("Send a pointsman to clamp and padlock"), `clamp ${id} pointsman`),
      command(office, gettext("Go and see them clamped and padlocked"), `clamp ${id}`),
      command(office, gettext("Have the clamp taken off"), `unclamp ${id}`),
    ],
    crankHandle(id, office),
  ];
}
