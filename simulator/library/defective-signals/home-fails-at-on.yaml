format: 1
name: home-fails-at-on
bank: defective-signals
title: Home signal fails at ON
summary: A train is on its way and your Home will not clear. Bring it in safely, and leave the records right.
briefing: >-
  You are the Station Master on duty at Bhimsagar, a class B station on a controlled double line. {number} {line} is
  ready to leave {neighbour} and is booked to stop here. Receive it on the {line} main line. When it is in and you
  have nothing left to do, finish the run.
line: double-distant
role: B.sm
minutes: 90
vary:
  # Only the Down route trails through the emergency crossover.
  - - {way: up, line: Up, rear: A, neighbour: Amarkot Road, block: AB.up.block, crossover: ""}
    - {way: down, line: Down, rear: C, neighbour: Chandanwadi, block: BC.down.block, crossover: B.sm clamp B.103}
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "09:40"}, {start: "14:15"}, {start: "06:55"}, {start: "16:30"}]
stage:
  - time {start}
  - train T1 at {rear}.{way}.main-starter rear=20 kind={kind} number={number} halts=B
  - fail B.{way}.home stuck-on
goals:
  - text: Give Line Clear for {number}, so that it leaves {neighbour}.
    when: "{block} state=train-on-line"
  - text: Bring {number} to a stand on the {line} main line.
    when: T1 berthed_on=B.{way}.main
solution:
  - wait 10
  - B.sm give-line-clear {block}
  - wait 60
  - B.sm route B.{way}.home main
  - wait 10
  - B.sm report B.{way}.home maintainer
  - B.sm report B.{way}.home controller
  - B.sm record B.{way}.home
  - B.sm put-back B.{way}.home
  - B.sm clamp B.{way}.facing-points
  - "{crossover}"
  - wait 600
  - B.sm route B.{way}.calling-on main
  - wait 480
