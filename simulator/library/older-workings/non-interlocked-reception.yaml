format: 1
name: non-interlocked-reception
bank: older-workings
order: 180
title: Non-interlocked working
summary: Receive a train while the lever frames are being overhauled.
briefing: >-
  You are the Station Master at Bansipura. The frames are being overhauled: the levers still work the signals, but no
  longer move or prove the points. {number} Up has its caution order and is in the section. Receive it on the Up
  {road_name}.
line: upper-quadrant
role: B.sm
minutes: 60
vary:
  - [{road: loop, road_name: loop, lie: reverse}, {road: main, road_name: main line, lie: normal}]
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "77683", kind: demu}]
  - [{start: "09:40"}, {start: "14:15"}, {start: "07:25"}]
stage:
  - time {start}
  - overhaul B begin
  - train T1 at B.up.distant rear=3000 speed=50 kind={kind} number={number} halts=B on={road}
goals:
  - {text: "Bring {number} to a stand on the Up {road_name}.", when: "T1 berthed_on=B.up.{road}"}
solution:
  - do: B.sm hand-points B.up.facing-points {lie}
    why: The signals prove nothing now. Go and see the facing points set, clamped and padlocked.
    rule: Railway Board letter of 01.03.1993
  - {do: until B errands=0, why: No signal goes OFF until the road is secure., rule: Railway Board letter of 01.03.1993}
  - {do: "B.sm route B.up.home {road}", why: "Slides and slots are worked as usual, to keep out any other movement."}
  - until T1 berthed_on=B.up.{road}
