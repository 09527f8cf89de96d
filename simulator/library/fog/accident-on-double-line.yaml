format: 1
name: accident-on-double-line
bank: fog
order: 150
title: An accident on a double line
summary: A run between two stations on a double line.
briefing: >-
  You are the Loco Pilot of {number} {line}, on a broad-gauge double line, running towards Bhimsagar. If anything
  stops you, finish the run once all that is yours to do has been done.
line: double-distant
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
  - train T1 at B.{way}.home rear=5500 speed=80 kind={kind} number={number} halts=B
triggers:
  - after: "{moment}"
    do: [disable T1 accident]
goals:
  - text: Have the other line protected.
    when: fog in_place=T1.assistant
    secret: true
  - text: Have the train protected in rear.
    when: fog in_place=T1.guard
    secret: true
solution:
  - until T1 speed<0.01
  - do: T1.lp flasher on
    why: A derailed vehicle may be foul of the other line. The flasher warns a train there before anybody can walk.
    rule: GR 6.03(1)
  - do: T1.lp protect adjacent single=600 group=1200 count=3
    why: The adjacent line comes first, and its trains come from in front. One at 600 m; three at 1,200 m.
    rule: GR 6.03(1)
  - do: T1.lp whistle short-short-short-short
    why: Four short whistles tell the Guard that the train cannot go on. He goes back to protect the rear.
    rule: SR 6.03.1
  - do: T1.lp whistle long
    why: He has answered with his danger signal. Acknowledge it with one long whistle.
    rule: SR 6.03.1
  - until fog in_place=T1.assistant
  - until fog in_place=T1.guard
