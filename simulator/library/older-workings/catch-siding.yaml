format: 1
name: catch-siding
bank: older-workings
order: 130
title: The catch siding
summary: Receive a train at the foot of a 1 in 70 fall.
briefing: >-
  You are the Station Master at Bhorkhind, on a ghat section. {number} Down is descending from Chinchmatha, and is
  booked to stop on the {road_name}. Receive it, and leave the yard as it should be left.
line: ghat
role: B.sm
minutes: 45
vary:
  - [{road: main, road_name: main line}, {road: loop, road_name: loop}]
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "77683", kind: demu}]
  - [{start: "10:25"}, {start: "15:50"}, {start: "21:10"}]
stage:
  - time {start}
  - train T1 at B.down.outer rear=2000 speed=30 kind={kind} number={number} halts=B on={road}
  - B.sm acknowledge
goals:
  - {text: "Bring {number} to a stand on the {road_name}.", when: "T1 berthed_on=B.down.{road}"}
  - {text: Return the siding's key to the instrument., when: B.catch-points key=in, in_turn: true}
solution:
  - do: until T1 standing_at=B.down.outer
    why: Leave the points set for the catch siding until the train has proved its brakes by stopping.
    rule: IRSEM 7.5.2(b)
  - {do: "B.sm route B.down.home {road}", why: "The instrument frees the siding's key, and the cabin sets the running line."}
  - until B.down.home aspect=green
  - {do: B.sm route B.down.outer, why: The Outer follows the Home.}
  - until T1 berthed_on=B.down.{road}
  - {do: B.sm siding-key B.catch-points in, why: "The reminder has rung, and the cabin has set the siding again. The instrument is locked until the key is back."}
