format: 1
name: every-line-occupied-in-fog
bank: fog
order: 90
title: Every line occupied in fog
summary: A third train is offered at a busy station, in fog.
briefing: >-
  You are the Station Master on duty at Bhimsagar, a class B station with double distants. There is dense fog. 12723
  stands on the {line} main line, ready to go, and a goods train is stabled on the {line} loop. {number} {line} is
  waiting at {neighbour}. Send 12723 on, accept {number}, and finish the run when it is on its way.
line: double-distant
role: B.sm
minutes: 20
vary:
  - - {way: up, line: Up, rear: A, neighbour: Amarkot Road, block: AB.up.block, onward: BC.up.block}
    - {way: down, line: Down, rear: C, neighbour: Chandanwadi, block: BC.down.block, onward: AB.down.block}
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "05:40"}, {start: "07:10"}, {start: "23:20"}, {start: "03:55"}]
stage:
  - time {start}
  - weather fog
  - train T3 at B.{way}.loop-starter rear=20 kind=boxn number=N41
  - train T2 at B.{way}.main-starter rear=20 kind=express number=12723
  - train T1 at {rear}.{way}.main-starter rear=20 kind={kind} number={number} halts=B
goals:
  - text: Send 12723 into the section ahead.
    when: "{onward} state=train-on-line"
  - text: Give Line Clear for {number}, so that it enters the section.
    when: "{block} state=train-on-line"
solution:
  - do: B.sm ask-line-clear {onward} T2
    why: In fog no Line Clear is given while every running line is occupied. {number} must wait while you make room.
  - until {onward} given=true
  - B.sm take-line-clear {onward}
  - B.sm route B.{way}.advanced-starter
  - B.sm route B.{way}.main-starter
  - do: until B.{way}.main occupied=false
    why: Wait until 12723 has really left the main line.
    rule: SR 3.61.9(5)
  - do: B.sm give-line-clear {block}
    why: A line is free. With double distants no detonators are needed, so give Line Clear.
  - until {block} state=train-on-line
