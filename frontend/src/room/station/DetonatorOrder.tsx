import { gettext } from "../../shared/i18n";
import { Blank, Choice, DIGITS } from "../Blank";
import { Dialog } from "../Dialog";
import { useFog } from "./fogView";

export interface Order {
  verb: "send-fogman" | "direct-fogman" | "supply-fogman" | "protect";
  subject: string;
  title: string;
}

/** Orders for somebody who is to lay detonators. No figure is filled in: knowing them is the exercise. */
export function DetonatorOrder({ order: { verb, subject, title }, onClose }: { order: Order; onClose(): void }) {
  const { fog, act } = useFog();
  const give = (fields: FormData) => {
    const given = [...fields].filter(([, value]) => value).map(([key, value]) => `${key}=${value}`);
    act([verb, subject, ...given].join(" "));
  };
  const blank = (name: string, label: string, required = true) => (
    <Blank name={name} label={label} required={required} {...DIGITS} />
  );
  const lots = fog.cases.filter(({ withdrawn, count }) => count && !withdrawn).map(({ made }) => String(made));
  const heading =
    verb === "protect" ? gettext("Protect {what}", { what: title }) : gettext("Fog signalman: {title}", { title });
  return (
    <Dialog title={heading} confirm={gettext("Give the order")} onConfirm={give} onClose={onClose}>
      <div class={verb === "protect" ? "" : "blanks"}>
        {(verb === "send-fogman" || verb === "supply-fogman") && (
          <>
            {blank("take", gettext("Detonators to take"))}
            <Choice name="lot" label={gettext("Year of make")} choices={lots.map((made) => [made, made])} />
          </>
        )}
        {(verb === "send-fogman" || verb === "direct-fogman") && (
          <>
            {blank("at", gettext("Metres from signal"))}
            {blank("apart", gettext("Metres apart"))}
          </>
        )}
        {verb === "protect" && (
          <>
            {blank("single", gettext("Metres to the single detonator"))}
            {blank("group", gettext("Metres to the group"))}
            {blank("count", gettext("Detonators in the group"))}
            {blank("banner", gettext("Metres to a banner flag, if any"), false)}
          </>
        )}
      </div>
    </Dialog>
  );
}
