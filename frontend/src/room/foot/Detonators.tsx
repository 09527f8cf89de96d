import { gettext, ngettext } from "../../shared/i18n";
import { Blank, DIGITS } from "../Blank";
import { usePost } from "../post";
import { TimeLeft } from "../time";
import { type Out, placeM } from "./view";

/** The work of anybody who is out with detonators. Nothing says where they should go. */
export function Detonators({ out, walkLabel }: { out: Out; walkLabel: string }) {
  const { act } = usePost();
  const button = (label: string, command: string, pressed?: boolean) => (
    <button type="button" aria-pressed={pressed} onClick={() => act(command)}>
      {label}
    </button>
  );
  const walk = (event: SubmitEvent) => {
    event.preventDefault();
    act(`walk ${new FormData(event.currentTarget as HTMLFormElement).get("metres")}`);
  };
  return (
    <>
      <Place out={out} />
      <p>
        {out.down_m.length
          ? gettext("Your detonators lie at {places} m.", { places: out.down_m.join(", ") })
          : gettext("You have no detonator on the rail.")}{" "}
        {ngettext("You carry {count} more.", "You carry {count} more.", out.pouch)}
      </p>
      <div class="heard-on-foot" role="status">
        {Object.entries(out.trains).map(([train, text]) => (
          <strong key={train}>{text}</strong>
        ))}
      </div>
      <form onSubmit={walk}>
        <Blank name="metres" label={walkLabel} required {...DIGITS} />
        <button type="submit">{gettext("Walk there")}</button>
      </form>
      <div class="to-say">
        {button(gettext("Lay a detonator"), "lay")}
        {button(gettext("Pick one up"), "lift")}
        {button(gettext("Report that all are down"), "tell")}
        {button(gettext("Show stop"), "hand-signal stop", out.shows === "stop")}
        {button(gettext("Show proceed"), "hand-signal proceed", out.shows === "proceed")}
        {button(gettext("Put the hand signal away"), "hand-signal none")}
        {button(gettext("Come in"), "come-in")}
      </div>
    </>
  );
}

function Place({ out: { walk, walking } }: { out: Out }) {
  const metres = placeM(walk, usePost().now.value);
  if (!walking) return <p>{gettext("You stand {metres} m out.", { metres })}</p>;
  return (
    <p>
      {gettext("You are at {metres} m, walking to {goal} m.", { metres, goal: walk.to_m })}{" "}
      <TimeLeft dueMs={walk.until_ms} />
    </p>
  );
}
