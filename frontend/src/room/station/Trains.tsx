import { useState } from "preact/hooks";
import { gettext } from "../../shared/i18n";
import { Blank, DIGITS } from "../Blank";
import { Dialog } from "../Dialog";
import { MenuButton } from "../Menu";
import { type Train, useStation } from "./view";

interface Order {
  title: string;
  label: string;
  required: boolean;
  command(metres: string): string;
}

/** The trains that the Controller has advised, and the orders that can be given to each. */
export function Trains() {
  const { view, act } = useStation();
  const [order, setOrder] = useState<Order | null>(null);
  const ways = { up: gettext("Up"), down: gettext("Down") };
  const orders = ({ id, number }: Train) => {
    const item = (label: string, command: string) => ({ label, run: () => act(command) });
    const shunt = (way: "up" | "down") => {
      const title = gettext("Shunt {number} {way}", { number, way: ways[way] });
      const label = gettext("Metres to go. Leave it empty to go as far as the signals allow.");
      return {
        label: `${title}…`,
        run: () => setOrder({ title, label, required: false, command: (m) => `shunt ${id} ${way} ${m}` }),
      };
    };
    const portion = `V${view.trains.filter((train) => /^V\d+$/.test(train.id)).length + 1}`;
    const detach: Order = {
      title: gettext("Detach vehicles from {number}", { number }),
      label: gettext("Metres to detach"),
      required: true,
      command: (metres) => `detach ${id} ${metres} ${portion}`,
    };
    return [
      [
        item(gettext("Authorise it on the signal post telephone"), `authorise ${id}`),
        item(gettext("Give it a memo to restart"), `restart ${id}`),
      ],
      [
        shunt("up"),
        shunt("down"),
        item(gettext("Signal it to stop"), `shunt ${id} stop`),
        item(gettext("End the shunting"), `shunt ${id} end`),
      ],
      [
        item(gettext("Attach it to the vehicles ahead"), `attach ${id}`),
        { label: gettext("Detach vehicles…"), run: () => setOrder(detach) },
      ],
    ];
  };
  return (
    <>
      {!view.trains.length && <p class="quiet">{gettext("The Controller has advised no train.")}</p>}
      {view.trains.map((train) => (
        <div key={train.id} class="train-list">
          <span>
            <b>{`${train.number} ${ways[train.direction]}`}</b> {train.description}
            {train.bound_for && ` · ${gettext("for {station}", { station: train.bound_for })}`}
            {train.shunting && ` · ${gettext("shunting")}`}
          </span>
          <MenuButton
            label={gettext("Orders for {number}…", { number: train.number })}
            title={train.number}
            groups={orders(train)}
          />
        </div>
      ))}
      {order && (
        <Dialog
          title={order.title}
          confirm={gettext("Give the order")}
          onConfirm={(fields) => act(order.command(String(fields.get("metres"))))}
          onClose={() => setOrder(null)}
        >
          <Blank name="metres" label={order.label} required={order.required} {...DIGITS} />
        </Dialog>
      )}
    </>
  );
}
