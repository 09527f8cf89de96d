format: 1
name: no-detonators-needed
bank: fog
order: 80
title: Fog, and no detonators needed
summary: A train that must not lose time is offered in fog.
briefing: >-
  You are the Station Master on duty at Bhilwadi Khurd, a class B station with single Distant signals. There is dense
  fog. {number} {line} is waiting to come from {neighbour}, and the Controller wants it on its way within eight
  minutes if the rules allow. Your notices are on the Fog page of the desk. Finish the run when it is on its way.
line: combined-signals
role: B.sm
minutes: 8
vary:
  - - {way: up, line: Up, other: down, block: AB.up.block, waiting_at: A.up.advanced-starter, neighbour: Akolner Road}
    - {way: down, line: Down, other: up, block: BC.down.block, waiting_at: BC.down.ib, neighbour: Chandrasal}
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "05:40"}, {start: "07:10"}, {start: "23:20"}, {start: "03:55"}]
stage:
  - time {start}
  - weather fog
  - fog-devices notified
  - train T1 at {waiting_at} rear=20 kind={kind} number={number} halts=B
  - fog-safe-device T1 working
goals:
  - text: Give Line Clear for {number}, so that it enters the section.
    when: "{block} state=train-on-line"
solution:
  - until {block} asked=true
  - do: B.sm give-line-clear {block}
    why: >-
      The Division has notified that the engines carry fog safe devices, so no detonators are needed (SR 3.61.8).
      Nor are they with double distants or in automatic block. Waiting for a fog signalman would only delay the train.
  - until {block} state=train-on-line
