import { useState } from "preact/hooks";
import type { Request } from "../room/protocol";
import { gettext } from "../shared/i18n";
import { InjectFault, RepairFault, Speak } from "./dialogs";
import { type FaultMenu, overseen, type Target } from "./oversight";

/** What an instructor can do to one room, or to many at once. */
export function Tools({ targets, menu }: { targets: Target[]; menu: FaultMenu }) {
  const [dialog, setDialog] = useState<"fail" | "repair" | "speak" | null>(null);
  const [refusals, setRefusals] = useState<string[]>([]);
  const live = targets.flatMap((target) => {
    const view = target.link.state.value === "open" && overseen(target.link);
    return view ? [{ ...target, view }] : [];
  });
  // Those who share a room share its railway, and it must be told only once.
  const rooms = [...new Map(live.map((each) => [each.tile.railway, each])).values()];
  const ask = async (whom: Target[], request: (target: Target) => Request) => {
    const told = whom.map(async (target) => {
      const { ok, reasons } = await target.link.ask(request(target));
      return ok ? [] : [`${target.tile.name}: ${reasons.map(({ text }) => text).join(" ")}`];
    });
    setRefusals((await Promise.all(told)).flat());
  };
  const steer = (command: string, whom = rooms) => ask(whom, () => ({ type: "steer", command }));
  const held = rooms.length > 0 && rooms.every(({ link }) => link.clock.value.held);
  const foggy = rooms.length > 0 && rooms.every(({ view }) => view.weather === "fog");
  const truths = rooms.map(({ view }) => view.oversight);
  const tool = (label: string, onClick: () => void, usable = rooms.length > 0) => (
    <button type="button" class="button small" disabled={!usable} onClick={onClick}>
      {label}
    </button>
  );
  const shared = { menu, truths, onClose: () => setDialog(null) };
  return (
    <>
      {tool(held ? gettext("Let them go on") : gettext("Pause the exercise"), () =>
        ask(rooms, () => ({ type: "hold", held: !held })),
      )}
      {tool(gettext("Inject a fault…"), () => setDialog("fail"))}
      {tool(
        gettext("Repair…"),
        () => setDialog("repair"),
        truths.some(({ faults }) => faults.length),
      )}
      {tool(foggy ? gettext("Lift the fog") : gettext("Bring down fog"), () =>
        steer(foggy ? "weather clear" : "weather fog"),
      )}
      {tool(gettext("Speak as…"), () => setDialog("speak"))}
      {dialog === "fail" && <InjectFault {...shared} onChoose={(element, kind) => steer(`fail ${element} ${kind}`)} />}
      {dialog === "repair" && (
        <RepairFault
          {...shared}
          onChoose={(element) =>
            steer(
              `repair ${element}`,
              rooms.filter(({ view }) => view.oversight.faults.some((fault) => fault.element === element)),
            )
          }
        />
      )}
      {dialog === "speak" && (
        <Speak
          {...shared}
          listeners={live.map(({ tile }) => tile.role)}
          onSay={(voice, words) =>
            ask(live, ({ tile }) => ({ type: "steer", command: `speak-as ${voice} ${tile.role} ${words}` }))
          }
        />
      )}
      {refusals.length > 0 && (
        <p class="notice warning refusals" role="alert">
          {gettext("Not done.")} {refusals.join(" ")}
        </p>
      )}
    </>
  );
}
