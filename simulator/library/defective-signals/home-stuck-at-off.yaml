format: 1
name: home-stuck-at-off
bank: defective-signals
order: 60
title: Home stuck at OFF
summary: A stopping train is about to be offered. Look at your panel before you answer.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. {number} {line} is ready to
  leave {previous}, and is booked to stop on the {line} {road_name}. When you have nothing left to do, finish the run.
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
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "11:05"}, {start: "16:20"}, {start: "08:35"}, {start: "20:15"}]
stage:
  - time {start}
  - fail B.{way}.home stuck-off
  - train T1 at {rear}.{way}.main-starter rear=20 kind={kind} number={number} halts=B on={road}
goals:
  - text: Bring {number} to a stand on the {line} {road_name}.
    when: T1 berthed_on=B.{way}.{road}
solution:
  - until {inward} asked=true
  - do: B.sm cover B.{way}.home
    why: >-
      The Home is OFF with no route set, and putting it back does nothing. Have it covered, and Stop shown at its
      foot.
    rule: SR 3.68.7
  - do: B.sm report B.{way}.home maintainer
    why: A signal stuck at OFF is defective. The maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: B.sm report B.{way}.home controller
    why: The Section Controller must know that trains will lose time here.
    rule: GR 3.68(1)(d)
  - do: B.sm record B.{way}.home
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - do: B.sm forewarn B.{way}.home {road}
    why: "{previous} must know, calling-on signal or not. It will send each train with a ticket and T/369(1)."
    rule: SR 3.68.6
  - do: "{set_points}"
    why: Set the road for the line that you have named.
    rule: GR 3.69(3)(a)
  - do: B.sm clamp B.{way}.facing-points
    why: This signal cannot be trusted to stop a train, so the points are clamped before Line Clear, not after.
    rule: SR 3.69.4
  - do: "{crossover}"
    why: This route also trails through the crossover, so those points are clamped too.
    rule: SR 3.69.4
  - wait 10
  - do: until B errands=0
    why: "{previous} must wait for its answer until the road is secure."
    rule: SR 3.69.4
  - until {inward} asked=true
  - do: B.sm give-line-clear {inward}
    why: Now give Line Clear, by telephone.
  - until T1 standing_at=B.{way}.home
  - do: B.sm hand-signal B.{way}.home proceed
    why: The Loco Pilot holds T/369(1), and needs only the hand signal.
    rule: SR 3.69.2
  - until T1 berthed_on=B.{way}.{road}
