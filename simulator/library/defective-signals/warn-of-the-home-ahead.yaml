format: 1
name: warn-of-the-home-ahead
bank: defective-signals
order: 50
title: Warn a train of the next station's Home
summary: Send a train on, and keep an ear on the telephone.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. {number} {line} is standing
  on the {line} main line, ready to leave for {next}. Send it on. When you have nothing left to do, finish the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, ahead: C, next: Chandanwadi, outward: BC.up.block, road: main, their_points: "",
       their_crossover: ""}
    - {way: up, line: Up, ahead: C, next: Chandanwadi, outward: BC.up.block, road: loop,
       their_points: C.sm points C.101 reverse, their_crossover: ""}
    - {way: down, line: Down, ahead: A, next: Amarkot Road, outward: AB.down.block, road: main, their_points: "",
       their_crossover: A.sm clamp A.103}
    - {way: down, line: Down, ahead: A, next: Amarkot Road, outward: AB.down.block, road: loop,
       their_points: A.sm points A.104 reverse, their_crossover: ""}
  - - {number: "57477", kind: passenger}
    - {number: "17216", kind: express}
    - {number: "16594", kind: mail}
    - {number: "77602", kind: demu}
  - [{start: "10:25"}, {start: "15:50"}, {start: "07:10"}, {start: "02:45"}]
stage:
  - time {start}
  - "{their_points}"
  - "{ahead}.sm clamp {ahead}.{way}.facing-points"
  - "{their_crossover}"
  - wait 900
  - notice {ahead}.{way}.calling-on 240
  - "{ahead}.sm disconnection {ahead}.{way}.calling-on sign"
  - notice {ahead}.{way}.home 240
  - "{ahead}.sm disconnection {ahead}.{way}.home sign"
  - train T1 at B.{way}.main-starter rear=20 kind={kind} number={number}
goals:
  - text: Send {number} on to {next}.
    when: T1 next_signal={ahead}.{way}.distant
solution:
  - until {ahead}.{way}.home advised=true
  - do: B.sm ask-line-clear {outward} T1
    why: Ask {next} for Line Clear on the block telephone.
  - until {outward} given=true
  - do: B.sm take-line-clear {outward}
    why: You have its private number, so take Line Clear on the block panel.
  - do: B.sm issue T/369(1) T1 {ahead}.{way}.home line={road}
    why: "{next} has told you that its Home is defective. Write the advance authority, with the line that it named."
    rule: SR 3.69.1
  - do: until B errands=0
    why: Keep the Starter at ON until the Loco Pilot has signed, or the train will leave without the paper.
    rule: SR 3.69.1
  - do: B.sm route B.{way}.advanced-starter
    why: Now take OFF the Advanced Starter.
  - do: B.sm route B.{way}.main-starter
    why: Then the Starter.
  - until T1 next_signal={ahead}.{way}.distant
  - wait 60
