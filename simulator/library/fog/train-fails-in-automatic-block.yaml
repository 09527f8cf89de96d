format: 1
name: train-fails-in-automatic-block
bank: fog
order: 160
title: A train fails in automatic block
summary: A run under green signals in automatic block.
briefing: >-
  You are the Loco Pilot of {number} {line}, in four-aspect automatic block, under green signals. If anything stops
  you, finish the run once you are under way again.
line: automatic-4
role: T1.lp
minutes: 30
vary:
  - [{way: up, line: Up}, {way: down, line: Down}]
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
  - [{start: "09:40"}, {start: "14:15"}, {start: "21:30"}, {start: "02:10"}]
  - [{moment: "15"}, {moment: "40"}, {moment: "25"}]
stage:
  - time {start}
  - train T1 at AB.{way}.auto1 past=600 speed=60 kind={kind} number={number}
triggers:
  - after: "{moment}"
    do: [disable T1 failure]
  - when: fog in_place=T1.guard
    after: 120
    do: [repair T1]
goals:
  - text: Have the train protected in rear.
    when: fog in_place=T1.guard
    secret: true
  - text: Get {number} under way again.
    when: T1 speed>5
    in_turn: true
    secret: true
solution:
  - until T1 speed<0.01
  - do: T1.lp flasher on
    why: In automatic block the flasher is lit for any train that cannot go on.
    rule: SR 9.10.1
  - do: T1.lp whistle short-short-short-short
    why: Four short whistles send the Guard back. Here he lays one detonator at 90 m, and two at 180 m.
    rule: SR 9.10.1
  - until fog disabled!=T1
  - do: T1.lp whistle continuous
    why: The engine is running again. A continuous whistle recalls the Guard.
    rule: SR 6.03.5
  - do: until fog out!=T1.guard
    why: Do not start until he is back.
    rule: SR 6.03.5
  - T1.lp drive 15
  - until T1 speed>12
