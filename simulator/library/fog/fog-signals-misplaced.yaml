format: 1
name: fog-signals-misplaced
bank: fog
order: 40
title: Detonators in the wrong place
summary: You take over in fog, with the fog signalmen already on their way.
briefing: >-
  You are the Station Master on duty at Bhilwadi Khurd, a class B station with single Distant signals. You have just
  taken over in fog from a colleague, who has sent out the fog signalmen. {number} {line} is waiting to come from
  {neighbour}. Accept it, and finish the run when it is on its way and you have nothing left to do.
line: combined-signals
role: B.sm
minutes: 30
vary:
  - - {way: up, line: Up, other: down, block: AB.up.block, waiting_at: A.up.advanced-starter, neighbour: Akolner Road}
    - {way: down, line: Down, other: up, block: BC.down.block, waiting_at: BC.down.ib, neighbour: Chandrasal}
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "05:40"}, {start: "07:10"}, {start: "23:20"}, {start: "03:55"}]
  - [{at: "150", apart: "10"}, {at: "270", apart: "50"}, {at: "180", apart: "10"}, {at: "100", apart: "25"}]
stage:
  - time {start}
  - weather fog
  - B.sm send-fogman B.{other}.home
  - B.sm enter-detonators B.{other}.home issued 20
  - B.sm send-fogman B.{way}.home at={at} apart={apart}
  - B.sm enter-detonators B.{way}.home issued 20
  - wait 480
  - train T1 at {waiting_at} rear=20 kind={kind} number={number} halts=B
goals:
  - text: Give Line Clear for {number}, so that it enters the section.
    when: "{block} state=train-on-line"
solution:
  - until fog in_place=B.{way}.home
  - do: B.sm direct-fogman B.{way}.home at=270 apart=10
    why: Listen to what he says. He was told wrongly, so have them laid 270 m from the Home and 10 m apart.
    rule: SR 3.61.9(4)
  - do: until fog in_place=B.{way}.home
    why: Wait until he reports that he has moved them.
    rule: SR 3.61.9(4)
  - do: B.sm look-out
    why: Look for the visibility test object before giving Line Clear. It is still hidden.
    rule: SR 3.61.9(1)
  - do: B.sm give-line-clear {block}
    why: Now give Line Clear.
  - until {block} state=train-on-line
