/** A joint is where a track circuit ends, so these change the track circuits on either side. They change the plan given. */

import { freeId } from "./naming";
import { nearest, type Plan, placesOf, type Road, stationNear, type Track } from "./plan";

const FIRST_TRACK_M = 200;
const LONGEST_TRACK_M = 2000;

const tracksOn = (plan: Plan, road: string): Track[] =>
  placesOf(plan).flatMap((place) => place.tracks?.filter((track) => track.road === road) ?? []);

export const jointsOn = (plan: Plan, road: string): number[] => [
  ...new Set(tracksOn(plan, road).flatMap((track) => [track.from, track.to])),
];

/** It divides the track circuit that is there. Where there is none, one is laid back to the last joint. */
export function addJoint(plan: Plan, road: Road, at: number): void {
  const joints = jointsOn(plan, road.id);
  if (joints.includes(at)) return;
  const whole = tracksOn(plan, road.id).find((track) => track.from < at && at < track.to);
  const owner = placesOf(plan).find((place) => whole && place.tracks?.includes(whole)) ?? stationNear(plan, at);
  if (!owner) return;
  const id = freeId(owner, (n) => `0${n}T`);
  owner.tracks ??= [];
  if (whole) {
    owner.tracks.splice(owner.tracks.indexOf(whole) + 1, 0, { ...whole, id, from: at });
    whole.to = at;
    return;
  }
  const within = [...joints, road.from, road.to].filter(
    (each) => each !== at && Math.abs(each - at) <= LONGEST_TRACK_M,
  );
  const other = nearest(within, (each) => Math.abs(each - at)) ?? at + (at < road.to ? FIRST_TRACK_M : -FIRST_TRACK_M);
  owner.tracks.push({ id, road: road.id, from: Math.min(at, other), to: Math.max(at, other) });
}

/** Joints in its way are pushed along, so no track circuit is turned inside out. */
export function moveJoint(plan: Plan, road: Road, from: number, to: number): void {
  const way = Math.sign(to - from);
  const ahead = jointsOn(plan, road.id).filter((at) => (at - from) * way >= 0);
  if (!way || !ahead.includes(from)) return;
  const moved = new Map<number, number>();
  let reached = from;
  for (const at of ahead.sort((a, b) => (a - b) * way)) {
    if ((at - reached) * way > 0) break;
    reached = Math.max(road.from, Math.min(road.to, at + to - from));
    moved.set(at, reached);
  }
  for (const track of tracksOn(plan, road.id)) {
    [track.from, track.to] = [moved.get(track.from) ?? track.from, moved.get(track.to) ?? track.to];
  }
  dropTracks(plan, (track) => track.road === road.id && track.from >= track.to);
}

/** The two track circuits become one. At the last joint, the last track circuit goes. */
export function removeJoint(plan: Plan, road: string, at: number): void {
  const [first, second] = tracksOn(plan, road).filter((track) => track.from === at || track.to === at);
  if (first && second) [first.from, first.to] = [Math.min(first.from, second.from), Math.max(first.to, second.to)];
  dropTracks(plan, (track) => track === (second ?? first));
}

function dropTracks(plan: Plan, unwanted: (track: Track) => boolean): void {
  for (const place of placesOf(plan)) if (place.tracks) place.tracks = place.tracks.filter((each) => !unwanted(each));
}
