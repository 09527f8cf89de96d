/** Sounds are made in the browser. Each has a caption, but for those that the trainee's own hand makes. */

import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { gettext } from "../shared/i18n";

const BUZZ_EVERY_MS = 1500;
const CAPTION_MS = 5000;
const KEY = "lineclear-muted";
export const muted = signal(localStorage.getItem(KEY) === "yes");
muted.subscribe((value) => localStorage.setItem(KEY, value ? "yes" : "no"));

export const sounding = signal<{ caption: string }[]>([]);

let context: AudioContext | undefined;

/** Gives back the way to take it down. */
function showCaption(caption: string): () => void {
  const entry = { caption };
  sounding.value = [...sounding.peek(), entry];
  return () => {
    sounding.value = sounding.peek().filter((each) => each !== entry);
  };
}

function captionBriefly(caption: string): void {
  setTimeout(showCaption(caption), CAPTION_MS);
}

function tone(shape: OscillatorType, hertz: number, seconds: number, after = 0, loudness = 0.05): void {
  // A browser allows no sound until the page has been touched.
  if (muted.peek() || !navigator.userActivation?.hasBeenActive) return;
  context ??= new AudioContext();
  const start = context.currentTime + after;
  const volume = new GainNode(context, { gain: 0 });
  volume.gain.setValueAtTime(loudness, start).exponentialRampToValueAtTime(loudness / 30, start + seconds);
  const source = new OscillatorNode(context, { type: shape, frequency: hertz });
  source.connect(volume).connect(context.destination);
  source.start(start);
  source.stop(start + seconds);
}

export function useBuzzer(on: boolean, caption: string): void {
  useEffect(() => {
    if (!on) return;
    const buzz = () => tone("square", 440, 0.6, 0, 0.03);
    buzz();
    const [timer, takeDown] = [setInterval(buzz, BUZZ_EVERY_MS), showCaption(caption)];
    return () => {
      clearInterval(timer);
      takeDown();
    };
  }, [on, caption]);
}

export function ring(): void {
  captionBriefly(gettext("The telephone rings"));
  for (let strike = 0; strike < 10; strike++) tone("triangle", strike % 2 ? 1320 : 1560, 0.12, strike * 0.05);
}

/** Each blast of a whistle code in turn. */
export function horn(blasts: readonly string[]): void {
  let after = 0;
  for (const blast of blasts) {
    const seconds = blast === "long" ? 1.6 : 0.4;
    for (const hertz of [311, 370]) tone("sawtooth", hertz, seconds, after, 0.06);
    after += seconds + 0.1;
  }
}

export function bang(after = 0): void {
  captionBriefly(gettext("A detonator explodes"));
  for (const hertz of [53, 97, 181, 419]) tone("square", hertz, 0.35, after, 0.12);
}

/** A lever going home in its notch. */
export function clank(): void {
  for (const hertz of [140, 620, 1130]) tone("triangle", hertz, 0.18, 0.2, 0.07);
}

/** A block bell: one stroke for each beat, and a gap for each hyphen. */
export function strike(code: string): void {
  captionBriefly(gettext("The block bell rings: {code}", { code }));
  let after = 0;
  for (const group of code.split("-")) {
    for (let beat = 0; beat < Number(group); beat++, after += 0.38) {
      tone("sine", 1480, 0.9, after, 0.12);
      tone("sine", 3570, 0.3, after, 0.04);
    }
    after += 0.7;
  }
}
