import { useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { CabPost } from "./cab/CabPost";
import { CabinPost } from "./cabin/CabinPost";
import { Dialog } from "./Dialog";
import { FogSignalmanPost } from "./foot/FogSignalmanPost";
import { GuardPost } from "./foot/GuardPost";
import { GatePost } from "./gate/GatePost";
import { RoomLink } from "./link";
import { Notices } from "./Notices";
import { type Answer, AnswerBox, Prompt } from "./Prompt";
import { type Post, PostContext } from "./post";
import type { About, Request, View } from "./protocol";
import { Rewind } from "./Rewind";
import { SoundCaptions } from "./SoundCaptions";
import { StationPost } from "./station/StationPost";
import { TopBar } from "./TopBar";
import "./room.css";

const POSTS = {
  sm: StationPost,
  lp: CabPost,
  cabinman: CabinPost,
  gateman: GatePost,
  guard: GuardPost,
  fogman: FogSignalmanPost,
};
const REDRAW_CLOCK_MS = 200;

interface Props {
  socketPath: string;
  /** Where the way out leads. With none, there is no way out. */
  home?: string | undefined;
  onFinished(): void;
  /** An instructor's tools, which take the place of the trainee's prompts. */
  oversight?: ((link: RoomLink) => ComponentChildren) | undefined;
}

/** A live run, filling the window. */
export function Room({ socketPath, home, onFinished, oversight }: Props) {
  const link = useMemo(() => new RoomLink(socketPath), [socketPath]);
  useEffect(() => () => link.close(), [link]);
  const [about, view, state] = [link.about.value, link.view.value, link.state.value];
  useEffect(() => {
    if (state === "finished") onFinished();
  }, [state, onFinished]);
  return (
    <div class="room" aria-busy={link.waiting.value}>
      {about && view && <Working {...{ link, about, view, home, oversight }} />}
      {(!link.connected || !view) && (
        <p class="connection" role="alert">
          {state === "signed-out" && gettext("You have been signed out. Reload the page to sign in and go on.")}
          {state === "finished" && gettext("The run is over.")}
          {state === "open" && (view ? gettext("Reconnecting. Your work is saved.") : gettext("Connecting…"))}
        </p>
      )}
    </div>
  );
}

interface WorkingProps extends Pick<Props, "home" | "oversight"> {
  link: RoomLink;
  about: About;
  view: View;
}

function Working({ link, about, view, home, oversight }: WorkingProps) {
  const [answer, setAnswer] = useState<Answer | null>(null);
  const [briefing, setBriefing] = useState(
    () => !oversight && link.clock.peek().paused && link.nowMs() === about.run.staged_ms,
  );
  const now = useSignal(link.nowMs());
  useEffect(() => {
    const tick = () => {
      now.value = link.nowMs();
    };
    const [timer, unsubscribe] = [setInterval(tick, REDRAW_CLOCK_MS), link.clock.subscribe(tick)];
    return () => {
      clearInterval(timer);
      unsubscribe();
    };
  }, [link, now]);

  const ask = async (request: Request) => {
    const reply = await link.ask(request);
    setAnswer(reply.ok ? null : { heading: gettext("Not done"), reasons: reply.reasons, refused: true });
    return reply;
  };
  const enquire = async (request: Request, heading: string, ifNothing = "") => {
    const { reasons } = await link.ask(request);
    setAnswer({ heading, reasons: reasons.length ? reasons : [{ text: ifNothing, rule: "" }], refused: false });
  };
  const OwnPost = POSTS[about.picture.post];
  const post: Post = {
    picture: about.picture,
    view,
    now,
    nowMs: () => link.nowMs(),
    givesHelp: !!oversight || about.run.mode !== "assessment",
    pointedTo: view.guide.find((step) => !step.met)?.points_to ?? null,
    act: (command) => ask({ type: "command", command }),
    enquire: (command, heading, ifNothing) => enquire({ type: "command", command }, heading, ifNothing),
  };
  return (
    <PostContext value={post}>
      <TopBar run={about.run} clock={link.clock.value} home={home} ask={ask} oversees={!!oversight}>
        {about.run.mode === "practice" && !oversight && (
          <>
            <button type="button" onClick={() => enquire({ type: "hint" }, gettext("Hint"))}>
              {gettext("Hint")}
            </button>
            {about.run.can_rewind && <Rewind runId={about.run.id} stagedMs={about.run.staged_ms} />}
          </>
        )}
      </TopBar>
      {oversight ? (
        oversight(link)
      ) : (
        <>
          <Prompt briefing={about.run.briefing} />
          <Notices held={link.clock.value.held} />
        </>
      )}
      <OwnPost briefing={about.run.briefing} />
      {briefing && (
        <Dialog
          title={about.run.title}
          confirm={gettext("Begin")}
          cancel={gettext("Look round first")}
          onConfirm={() => ask({ type: "clock", paused: false })}
          onClose={() => setBriefing(false)}
        >
          <p>{about.run.briefing}</p>
          {about.run.shared && (
            <p class="muted">{gettext("The clock is shared. Begin when the others are at their posts.")}</p>
          )}
        </Dialog>
      )}
      <SoundCaptions />
      {answer && <AnswerBox answer={answer} onClose={() => setAnswer(null)} />}
    </PostContext>
  );
}
