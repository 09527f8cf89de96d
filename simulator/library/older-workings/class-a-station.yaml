format: 1
name: class-a-station
bank: older-workings
order: 60
title: Line Clear at a class A station
summary: The road is made ready before the train is accepted.
briefing: >-
  You are the Station Master at Amarkhed, a class A station with a central cabin. Some wagons are stabled in the yard.
  Bhairampur is about to offer {number} Down, which is booked to stop here. Accept it, and then finish the run.
line: two-aspect
role: A.sm
minutes: 30
vary:
  - - {stabled: main, lie: reverse, left: ""}
    - {stabled: loop, lie: normal, left: A.sm points A.down.facing-points reverse}
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "77683", kind: demu}]
  - [{start: "10:25"}, {start: "15:50"}, {start: "21:10"}]
stage:
  - time {start}
  - train T2 at A.down.{stabled}-starter rear=20 kind=boxn
  - A.sm detach T2 400 wagons
  - remove T2
  - "{left}"
  - wait 40
  - train T1 at B.down.main-starter rear=20 kind={kind} number={number} halts=A
goals:
  - {text: "Give Line Clear for {number}.", when: AB.down.block given=true}
solution:
  - until AB bell=1
  - {do: A.sm bell AB 1, why: One beat calls your attention. Every code is acknowledged by repeating it.}
  - until AB.down.block asked=true
  - do: A.sm points A.down.facing-points {lie}
    why: The points lie for the wagons. With no Outer, a train that overran the Home would be into them.
    rule: GR 8.02
  - {do: wait 30, why: The cabinman must set the points and lock them., rule: GR 8.02}
  - {do: A.sm give-line-clear AB.down.block, why: "A line is now set, locked and clear to its Starter."}
