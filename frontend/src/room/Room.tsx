import { useSignal } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import { gettext } from "../shared/i18n";
import { CabPost } from "./cab/CabPost";
import { Dialog } from "./Dialog";
import { GatePost } from "./gate/GatePost";
import { RoomLink } from "./link";
import { type Answer, AnswerBox, Prompt } from "./Prompt";
import { type Post, PostContext } from "./post";
import type { About, Request, View } from "./protocol";
import { Rewind } from "./Rewind";
import { StationPost } from "./station/StationPost";
import { TopBar } from "./TopBar";
import "./room.css";

const POSTS = { sm: StationPost, lp: CabPost, gateman: GatePost };
const REDRAW_CLOCK_MS = 200;

interface Props {
  socketPath: string;
  /** Where the way out leads. With none, there is no way out. */
  home?: string | undefined;
  onFinished(): void;
}

/** A live run, filling the window. */
export function Room({ socketPath, home, onFinished }: Props) {
  const link = useMemo(() => new RoomLink(socketPath), [socketPath]);
  useEffect(() => () => link.close(), [link]);
  const [about, view, state] = [link.about.value, link.view.value, link.state.value];
  useEffect(() => {
    if (state === "finished") onFinished();
  }, [state, onFinished]);
  return (
    <div class="room" aria-busy={link.waiting.value}>
      {about && view && <Working {...{ link, about, view, home }} />}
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

function Working({ link, about, view, home }: { link: RoomLink; about: About; view: View; home: string | undefined }) {
  const [answer, setAnswer] = useState<Answer | null>(null);
  const [briefing, setBriefing] = useState(() => link.clock.peek().paused && link.nowMs() === about.run.staged_ms);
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
    givesHelp: about.run.mode !== "assessment",
    pointedTo: view.guide.find((step) => !step.met)?.points_to ?? null,
    act: (command) => ask({ type: "command", command }),
    enquire: (command, heading, ifNothing) => enquire({ type: "command", command }, heading, ifNothing),
  };
  return (
    <PostContext value={post}>
      <TopBar run={about.run} clock={link.clock.value} home={home} ask={ask}>
        {about.run.mode === "practice" && (
          <>
            <button type="button" onClick={() => enquire({ type: "hint" }, gettext("Hint"))}>
              {gettext("Hint")}
            </button>
            <Rewind runId={about.run.id} stagedMs={about.run.staged_ms} />
          </>
        )}
      </TopBar>
      <Prompt briefing={about.run.briefing} />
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
        </Dialog>
      )}
      {answer && <AnswerBox answer={answer} onClose={() => setAnswer(null)} />}
    </PostContext>
  );
}
