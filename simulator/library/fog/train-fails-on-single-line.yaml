format: 1
name: train-fails-on-single-line
bank: fog
order: 140
title: A train fails on a single line
summary: A run between two stations on a single line.
briefing: >-
  You are the Loco Pilot of {number} {line}, on a broad-gauge single line, with the token for the section to
  Badamgarh. Work the train towards it. If anything stops you, finish the run once you are under way again.
line: single-token
role: T1.lp
minutes: 60
vary:
  - [{way: up, line: Up}, {way: down, line: Down}]
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
  - [{start: "09:40"}, {start: "14:15"}, {start: "21:30"}, {start: "02:10"}]
  - [{moment: "15"}, {moment: "40"}, {moment: "25"}]
stage:
  - time {start}
  - train T1 at B.{way}.home rear=5500 speed=70 kind={kind} number={number} halts=B
triggers:
  - after: "{moment}"
    do: [disable T1 failure]
  - when: fog in_place=T1.assistant
    after: 60
    do: [repair T1]
goals:
  - text: Have the train protected in front.
    when: fog in_place=T1.assistant
    secret: true
  - text: Get {number} under way again.
    when: T1 speed>5
    in_turn: true
    secret: true
solution:
  - until T1 speed<0.01
  - do: T1.lp flasher on
    why: The train cannot go on and you do not yet know why, so light the flasher first.
    rule: SR 6.03.7
  - do: T1.lp whistle short-short-short-short
    why: Four short whistles tell the Guard that the train cannot go on. He goes back to protect the rear.
    rule: SR 6.03.1
  - do: T1.lp whistle long
    why: He has answered with his danger signal. Acknowledge it with one long whistle.
    rule: SR 6.03.1
  - do: T1.lp protect own single=600 group=1200 count=3
    why: Help may come from either end of a single line, so the front is protected too. One at 600 m; three at 1,200 m.
    rule: GR 6.03(1)
  - until fog disabled!=T1
  - do: T1.lp whistle continuous
    why: The engine is running again. A continuous whistle recalls both men. Each leaves his three detonators down.
    rule: SR 6.03.5
  - do: until fog out!=T1.guard|T1.assistant
    why: Do not start until they are back.
    rule: SR 6.03.5
  - do: T1.lp drive 15
    why: Start slowly. On the railway you would now try to stop short of the three in front, and pick them up.
  - until T1 speed>12
