format: 1
name: starter-fails-at-on
bank: defective-signals
order: 100
title: Starter fails at ON
summary: Get Line Clear, and start a train that is ready.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. {number} {line} is standing
  on the {line} {road_name}, ready to leave for {next}. Send it on. When you have nothing left to do, finish the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, ahead: C, next: Chandanwadi, outward: BC.up.block, exit_points: "102",
       crossover: B.sm clamp B.103}
    - {way: down, line: Down, ahead: A, next: Amarkot Road, outward: AB.down.block, exit_points: "105", crossover: ""}
  - [{road: main, road_name: main line}, {road: loop, road_name: loop}]
  - - {number: "56504", kind: passenger}
    - {number: "12747", kind: express}
    - {number: "11028", kind: mail}
    - {number: "77259", kind: demu}
  - [{start: "09:40"}, {start: "14:15"}, {start: "06:55"}, {start: "22:30"}]
stage:
  - time {start}
  - train T1 at B.{way}.{road}-starter rear=20 kind={kind} number={number}
  - fail B.{way}.{road}-starter stuck-on
goals:
  - text: Send {number} on to {next}.
    when: T1 next_signal={ahead}.{way}.distant
solution:
  - do: B.sm ask-line-clear {outward} T1
    why: Ask {next} for Line Clear on the block telephone.
  - until {outward} given=true
  - do: B.sm take-line-clear {outward}
    why: You have its private number, so take Line Clear on the block panel.
  - do: B.sm route B.{way}.advanced-starter
    why: The Advanced Starter comes OFF first.
  - do: B.sm route B.{way}.{road}-starter
    why: Then try the Starter.
  - wait 10
  - do: B.sm report B.{way}.{road}-starter maintainer
    why: Its route is set and locked, but it stays red. The maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: B.sm report B.{way}.{road}-starter controller
    why: The Section Controller must know that trains will lose time here.
    rule: GR 3.68(1)(d)
  - do: B.sm record B.{way}.{road}-starter
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - do: B.sm clamp B.{exit_points}
    why: The points that it protects now count as non-interlocked, trailing points too.
    rule: SR 3.68.5
  - do: "{crossover}"
    why: The Up road also trails through the crossover.
    rule: SR 3.68.5
  - do: until B errands=0
    why: Nothing may be authorised until the points are secure, however long the train has to stand.
    rule: SR 3.68.5
  - do: B.sm issue T/369(3b) T1 B.{way}.{road}-starter
    why: The Advanced Starter is working, so T/369(3b) for the Starter is all the paper that is needed.
    rule: SR 3.70.1
  - do: B.sm hand-signal B.{way}.{road}-starter proceed
    why: A Starter protects points, so Proceed is shown at its foot as well.
    rule: GR 3.70(1)
  - until T1 next_signal={ahead}.{way}.distant
  - wait 60
