format: 1
name: fog-lifts
bank: fog
order: 70
title: The fog lifts
summary: You take over after a night of fog signalling.
briefing: >-
  You are the Station Master on duty at Bhilwadi Khurd, a class B station with single Distant signals. Fog signalmen
  have been out all night, and the weather is still thick. {number} {line} is waiting to come from {neighbour}. Accept
  it. Keep nobody out longer than is needed, and finish the run when your books are in order.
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
  - [{start: "07:40"}, {start: "08:25"}, {start: "09:05"}]
stage:
  - time {start}
  - weather fog
  - B.sm send-fogman B.{other}.home
  - B.sm enter-detonators B.{other}.home issued 20
  - B.sm send-fogman B.{way}.home
  - B.sm enter-detonators B.{way}.home issued 20
  - wait 720
  - B.sm route B.{other}.home main
  - train T2 at B.{other}.home rear=600 speed=40 kind=demu number=77601 halts=B
  - wait 240
  - remove T2
  - weather mist
  - train T1 at {waiting_at} rear=20 kind={kind} number={number} halts=B
goals:
  - text: Give Line Clear for {number}, so that it enters the section.
    when: "{block} state=train-on-line"
  - text: Account for the detonators from the {line} Home.
    when: fog accounted_for=B.{way}.home
    secret: true
  - text: Account for those from the other end.
    when: fog accounted_for=B.{other}.home
    secret: true
solution:
  - until {block} asked=true
  - do: B.sm look-out
    why: Look for the visibility test object before giving Line Clear. It can be seen again.
    rule: SR 3.61.9(1)
  - do: B.sm recall-fogman B.{way}.home
    why: Fog signalling is no longer needed. He picks up his detonators and walks in.
  - B.sm recall-fogman B.{other}.home
  - do: B.sm give-line-clear {block}
    why: With the object in sight, Line Clear needs no detonators.
  - until {block} state=train-on-line
  - until fog back=B.{way}.home
  - until fog back=B.{other}.home
  - do: B.sm enter-detonators B.{way}.home returned 20
    why: Enter what each man says that he has brought back unused.
    rule: SR 3.61.9(13)
  - do: B.sm enter-detonators B.{other}.home returned 18
    why: A train exploded two of the other man's.
    rule: SR 3.61.9(13)
