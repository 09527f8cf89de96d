format: 1
name: fog-sets-in
bank: fog
order: 10
title: Fog sets in
summary: A train is offered in thick weather.
briefing: >-
  You are the Station Master on duty at Bhilwadi Khurd, a class B station with single Distant signals. The weather is
  thick. {number} {line} is waiting to come from {neighbour}. Receive it on the {line} main line, and finish the run
  when you have nothing left to do.
line: combined-signals
role: B.sm
minutes: 50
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
  - train T1 at {waiting_at} rear=20 kind={kind} number={number} halts=B
goals:
  - text: Give Line Clear for {number}, so that it enters the section.
    when: "{block} state=train-on-line"
  - text: Bring {number} to a stand on the {line} main line.
    when: T1 berthed_on=B.{way}.main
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
  - do: until fog in_place=B.{way}.home
    why: The train must wait until the fog signalman says on the walkie-talkie that the detonators are down.
    rule: SR 3.61.9(4)
  - do: B.sm give-line-clear {block}
    why: Now give Line Clear.
  - until {block} state=train-on-line
  - do: B.sm route B.{way}.home main
    why: Take OFF the Home. The two detonators will tell the Loco Pilot that it is 270 m ahead.
  - until T1 berthed_on=B.{way}.main
