format: 1
name: home-with-prewarning
bank: defective-signals
order: 40
title: Have a train warned of a defective Home
summary: Take over a shift, and accept the first train that is offered.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. You have just taken over, so
  look through the register and the notices under Failures. {number} {line} is ready to leave {previous}, and is
  booked to stop on the {line} {road_name}. When you have nothing left to do, finish the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, rear: A, previous: Amarkot Road, inward: AB.up.block, road: main, road_name: main line,
       crossover: "", set_points: ""}
    - {way: up, line: Up, rear: A, previous: Amarkot Road, inward: AB.up.block, road: loop, road_name: loop,
       crossover: "", set_points: B.sm points B.101 reverse}
    - {way: down, line: Down, rear: C, previous: Chandanwadi, inward: BC.down.block, road: main, road_name: main line,
       crossover: B.sm clamp B.103, set_points: ""}
    - {way: down, line: Down, rear: C, previous: Chandanwadi, inward: BC.down.block, road: loop, road_name: loop,
       crossover: "", set_points: B.sm points B.104 reverse}
  - - {number: "56504", kind: passenger}
    - {number: "12747", kind: express}
    - {number: "11028", kind: mail}
    - {number: "77259", kind: demu}
  - [{start: "10:25"}, {start: "15:50"}, {start: "07:10"}, {start: "02:45"}]
stage:
  - time {start}
  - notice B.{way}.calling-on 240
  - B.sm disconnection B.{way}.calling-on sign
  - fail B.{way}.home stuck-on
  - B.sm route B.{way}.home main
  - wait 10
  - B.sm report B.{way}.home maintainer
  - B.sm report B.{way}.home controller
  - B.sm record B.{way}.home
  - B.sm put-back B.{way}.home
  - B.sm release B.{way}.home
  - wait 130
  - train T1 at {rear}.{way}.main-starter rear=20 kind={kind} number={number} halts=B on={road}
goals:
  - text: Bring {number} to a stand on the {line} {road_name}.
    when: T1 berthed_on=B.{way}.{road}
solution:
  - do: B.sm forewarn B.{way}.home {road}
    why: >-
      The register shows the Home defective, and its calling-on signal is disconnected. {previous} must give each
      train T/369(1), naming the line.
    rule: GR 3.69(1)
  - do: "{set_points}"
    why: A warned train does not stop at the Home, so its road is set before you accept it.
    rule: GR 3.69(3)(a)
  - do: B.sm clamp B.{way}.facing-points
    why: The points of a defective signal count as non-interlocked. Go and see them set, clamped and padlocked.
    rule: SR 3.68.5
  - do: "{crossover}"
    why: This route also trails through the crossover, so those points are clamped too.
    rule: SR 3.68.5
  - until B errands=0
  - do: B.sm hand-signal B.{way}.home proceed
    why: Send a pointsman in uniform to show Proceed. Without it the Loco Pilot will stop, warned or not.
    rule: SR 3.69.2
  - do: B.sm give-line-clear {inward}
    why: Everything that the Home would have proved is now true. Give Line Clear.
  - until T1 berthed_on=B.{way}.{road}
