format: 1
name: no-word-from-fog-signalman
bank: fog
order: 30
title: No word from the fog signalman
summary: A train is offered in thick weather, at a station that is short of equipment.
briefing: >-
  You are the Station Master on duty at Bhilwadi Khurd, a class B station with single Distant signals. The weather is
  thick. {number} {line} is waiting to come from {neighbour}. Accept it, and finish the run when it is on its way and
  you have nothing left to do.
line: combined-signals
role: B.sm
minutes: 60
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
  - walkie-talkie B dead
  - train T1 at {waiting_at} rear=20 kind={kind} number={number} halts=B
goals:
  - text: Give Line Clear for {number}, so that it enters the section.
    when: "{block} state=train-on-line"
  - text: Account for the detonators that went to the {line} Home.
    when: fog entered=B.{way}.home
    secret: true
  - text: Account for those that went the other way.
    when: fog entered=B.{other}.home
    secret: true
solution:
  - until {block} asked=true
  - do: B.sm look-out
    why: In thick weather, look for the visibility test object before any Line Clear. It cannot be seen.
    rule: SR 3.61.9(1)
  - do: B.sm send-fogman B.{way}.home take=20 at=270 apart=10
    why: Send a fog signalman with 20 detonators, to lay two of them 10 m apart, 270 m outside the Home.
    rule: SR 3.61.9(2)
  - do: B.sm send-fogman B.{other}.home take=20 at=270 apart=10
    why: A second man goes the other way, although no train is due from there yet.
    rule: SR 3.61.9(2)
  - do: B.sm enter-detonators B.{way}.home issued 20
    why: What each man takes goes into the Station Detonator Register.
    rule: SR 3.61.9(13)
  - do: B.sm enter-detonators B.{other}.home issued 20
    rule: SR 3.61.9(13)
  - do: wait 1800
    why: The walkie-talkie is out of order, so he cannot report. For the first train, let 30 minutes pass from when he left.
    rule: SR 3.61.9(4)
  - do: B.sm give-line-clear {block}
    why: Now give Line Clear.
  - until {block} state=train-on-line
