import type { ReadonlySignal } from "@preact/signals";
import { WholeLine } from "../replay/WholeLine";
import type { CabView } from "../room/cab/view";
import { Windscreen } from "../room/cab/Windscreen";
import type { LineView } from "../room/line";
import type { RoomLink } from "../room/link";
import type { Picture } from "../room/protocol";
import { timeOfDay } from "../room/time";
import type { Indications, YardPicture } from "../yard/picture";
import { Yard } from "../yard/Yard";
import type { Overseen } from "./oversight";

interface Props {
  link: RoomLink;
  picture: Picture & { yard?: YardPicture };
  view: Overseen;
  /** Changes whenever whatever moves should be drawn again. */
  beat: ReadonlySignal<number>;
}

/** The trainee's own screen in small, over the line as it truly is. */
export function Miniature(props: Props) {
  const { picture, view } = props;
  return (
    <div class="miniature">
      {picture.yard && <Yard yard={picture.yard} shown={view as Overseen & Indications} />}
      <Moving {...props} line={view.oversight.line} />
    </div>
  );
}

function Moving({ link, picture, view, line, beat }: Props & { line: LineView }) {
  if (link.clock.value.running) void beat.value;
  const [atMs, { cab, passing }] = [link.nowMs(), view as Overseen & Partial<CabView>];
  return (
    <>
      {cab && passing && (
        <Windscreen line={picture.line} cab={cab} passing={passing} fog={view.weather === "fog"} atMs={atMs} />
      )}
      <WholeLine picture={picture.line} view={line} atMs={atMs} />
      <time>{timeOfDay(view.started_at_ms, atMs, true)}</time>
    </>
  );
}
