import type { Stretch } from "../line";
import { type Camera, levelAt, NEAREST_M } from "./camera";

const FARTHEST_M = 3000;
const HALF_GAUGE_M = 0.87;
const SLEEPERS_TO_M = 70;
const SLEEPER_EVERY_M = 1.5;
const MAST_EVERY_M = 60;

/** Every track ahead, and the masts of the overhead line. */
export function Ground({ rails, camera }: { rails: Stretch[]; camera: Camera }) {
  const tracks = rails.map((rail) => ahead(rail, camera)).filter(([from, , to]) => to > NEAREST_M && from < FARTHEST_M);
  const strip = (track: Stretch, left: number, right: number, from = NEAREST_M, to = FARTHEST_M) => {
    const ends = [Math.max(track[0], from), Math.min(track[2], to)];
    const side = (offset: number) => ends.map((m) => camera.point(camera.across(levelAt(track, m)) + offset, 0, m));
    return `M${[...side(left), ...side(right).reverse()].join("L")}Z`;
  };
  const sleepers = tracks.flatMap((track) =>
    multiples(SLEEPER_EVERY_M, camera.reachM, SLEEPERS_TO_M)
      .filter((m) => track[0] < m && m < track[2])
      .map((m) => strip(track, -1.35, 1.35, m, m + 0.5)),
  );
  const running = tracks.flatMap((track) => [-HALF_GAUGE_M, HALF_GAUGE_M].map((x) => strip(track, x - 0.04, x + 0.04)));
  return (
    <>
      <path class="ballast" d={tracks.map((track) => strip(track, -2.2, 2.2)).join("")} />
      <path class="sleepers" d={sleepers.join("")} />
      <path class="running-rails" d={running.join("")} />
    </>
  );
}

export function Masts({ rails, camera }: { rails: Stretch[]; camera: Camera }) {
  const tracks = rails.map((rail) => ahead(rail, camera));
  return (
    <>
      {multiples(MAST_EVERY_M, camera.reachM, 600).map((m) => {
        const here = tracks.filter(([from, , to]) => from < m && m < to).map((each) => camera.across(levelAt(each, m)));
        if (!here.length || !camera.clarity(m)) return null;
        const [left, right] = [Math.min(...here) - 4.2, Math.max(...here) + 4.2];
        return (
          <path
            key={Math.round(m + camera.reachM)}
            class="mast"
            opacity={camera.clarity(m)}
            transform={camera.transform(0, m)}
            d={`M${left} 0V-8.5M${left} -7.8l4.2 .4l-4.2 1.2M${right} 0V-8.5M${right} -7.8l-4.2 .4l4.2 1.2`}
          />
        );
      })}
    </>
  );
}

/** A stretch by its distance ahead, near end first. */
function ahead([fromM, fromLevel, toM, toLevel]: Stretch, { sign, reachM }: Camera): Stretch {
  return sign > 0
    ? [fromM - reachM, fromLevel, toM - reachM, toLevel]
    : [-toM - reachM, toLevel, -fromM - reachM, fromLevel];
}

/** The distances ahead of things that stand at regular intervals. */
function multiples(every: number, reachM: number, farthest: number): number[] {
  const first = Math.ceil((reachM + NEAREST_M) / every) * every - reachM;
  return Array.from({ length: Math.floor(farthest / every) }, (_, index) => first + index * every);
}
