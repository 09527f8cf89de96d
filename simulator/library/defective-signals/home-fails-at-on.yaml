format: 1
name: home-fails-at-on
bank: defective-signals
order: 10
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
  - - {way: up, line: Up, rear: A, neighbour: Amarkot Road, block: AB.up.block, crossover: "",
       last_points: "101"}
    - {way: down, line: Down, rear: C, neighbour: Chandanwadi, block: BC.down.block, crossover: B.sm clamp B.103,
       last_points: "103"}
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
  - until {block} asked=true
  - do: B.sm give-line-clear {block}
    why: The last train is in, your Home is at ON and the line is free, so give Line Clear with a private number.
  - until {block} state=train-on-line
  - do: B.sm route B.{way}.home main
    why: The train has entered the section. Set its route, and watch the signal.
  - wait 10
  - do: B.sm report B.{way}.home maintainer
    why: The route is set and locked, but the Home stays red. It is defective, so the maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: B.sm report B.{way}.home controller
    why: The Section Controller must know that trains will lose time here.
    rule: GR 3.68(1)(d)
  - do: B.sm record B.{way}.home
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - do: B.sm put-back B.{way}.home
    why: Put the signal's control back, so that it cannot clear by itself. The route stays locked.
  - do: B.sm clamp B.{way}.facing-points
    why: The points of a defective signal count as non-interlocked. Go and see them set, clamped and padlocked.
    rule: SR 3.68.5
  - do: "{crossover}"
    why: This route also trails through the crossover, so those points are clamped too.
    rule: SR 3.68.5
  - do: until B.{last_points} clamped=true
    why: Nothing may be authorised until the points are secure, however long the train has to stand.
  - do: B.sm route B.{way}.calling-on main
    why: Now take OFF the calling-on signal. It clears once the train has stood at the Home for its delay.
  - until T1 berthed_on=B.{way}.main
