format: 1
name: fog-signals-renewed
bank: fog
order: 50
title: Renewing the fog signals
summary: Two trains follow each other in fog.
briefing: >-
  You are the Station Master on duty at Bhilwadi Khurd, a class B station with single Distant signals. You have just
  taken over in fog, with the fog signalmen at their posts. 12723 is nearing your {line} Home, which is OFF for the
  loop. {number} {line} is to follow it from {neighbour}. Accept it, and finish the run when it is on its way and you
  have nothing left to do.
line: combined-signals
role: B.sm
minutes: 40
vary:
  - - {way: up, line: Up, other: down, block: AB.up.block, waiting_at: A.up.advanced-starter, neighbour: Akolner Road}
    - {way: down, line: Down, other: up, block: BC.down.block, waiting_at: BC.down.ib, neighbour: Chandrasal}
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "05:40"}, {start: "07:10"}, {start: "23:20"}, {start: "03:55"}]
  - [{rear: "1500"}, {rear: "1900"}, {rear: "1700"}]
stage:
  - time {start}
  - weather fog
  - B.sm send-fogman B.{other}.home
  - B.sm enter-detonators B.{other}.home issued 20
  - B.sm send-fogman B.{way}.home take=2
  - B.sm enter-detonators B.{way}.home issued 2
  - wait 720
  - B.sm route B.{way}.home loop
  - train T2 at B.{way}.home rear={rear} speed=50 kind=passenger number=12723 halts=B
triggers:
  - when: T2 berthed_at=B
    do: ["train T1 at {waiting_at} rear=20 kind={kind} number={number} halts=B"]
goals:
  - text: Give Line Clear for {number}, so that it enters the section.
    when: "{block} train=T1"
solution:
  - until {block} asked=true
  - do: B.sm supply-fogman B.{way}.home take=20
    why: 12723 has exploded the last two that he had, and they must be replaced after every train. Send him more.
    rule: SR 3.61.9(4)
  - do: until fog in_place=B.{way}.home
    why: Hold the next train until he reports two fresh ones down.
    rule: SR 3.61.9(4)
  - do: B.sm look-out
    why: Look for the visibility test object again, as for every train.
    rule: SR 3.61.9(1)
  - do: B.sm give-line-clear {block}
    why: Now give Line Clear.
  - until {block} state=train-on-line
