format: 1
name: home-by-written-authority
bank: defective-signals
order: 20
title: Home fails with no calling-on signal to use
summary: Receive a stopping train while the maintainer is at work in the yard.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. The maintainer has some gear
  disconnected: the notice is on your desk, under Failures. {number} {line} has left {previous} and is booked to stop
  here. Receive it on the {line} {road_name}. When you have nothing left to do, finish the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, previous: Amarkot Road, road: main, road_name: main line, crossover: ""}
    - {way: up, line: Up, previous: Amarkot Road, road: loop, road_name: loop, crossover: ""}
    - {way: down, line: Down, previous: Chandanwadi, road: main, road_name: main line, crossover: B.sm clamp B.103}
    - {way: down, line: Down, previous: Chandanwadi, road: loop, road_name: loop, crossover: ""}
  - - {number: "57477", kind: passenger}
    - {number: "17216", kind: express}
    - {number: "16594", kind: mail}
    - {number: "77602", kind: demu}
  - [{start: "09:40"}, {start: "14:15"}, {start: "06:55"}, {start: "22:30"}]
stage:
  - time {start}
  - notice B.{way}.calling-on 240
  - B.sm disconnection B.{way}.calling-on sign
  - train T1 at B.{way}.distant rear=900 speed=60 kind={kind} number={number} halts=B on={road}
  - fail B.{way}.home stuck-on
goals:
  - text: Bring {number} to a stand on the {line} {road_name}.
    when: T1 berthed_on=B.{way}.{road}
  - text: Have {previous} warn the trains that follow.
    when: B.{way}.home advised=true
    secret: true
solution:
  - do: B.sm route B.{way}.home {road}
    why: Set the route, and watch the signal.
  - wait 10
  - do: B.sm report B.{way}.home maintainer
    why: The route is set and locked, but the Home stays red. The maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: B.sm report B.{way}.home controller
    why: The Section Controller must know that trains will lose time here.
    rule: GR 3.68(1)(d)
  - do: B.sm record B.{way}.home
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - do: B.sm forewarn B.{way}.home {road}
    why: The calling-on signal is disconnected, so {previous} must warn later trains. It is too late for this one.
  - do: B.sm clamp B.{way}.facing-points
    why: The points of a defective signal count as non-interlocked. Go and see them set, clamped and padlocked.
    rule: SR 3.68.5
  - do: "{crossover}"
    why: This route also trails through the crossover, so those points are clamped too.
    rule: SR 3.68.5
  - do: until B errands=0
    why: Nothing may be authorised until the points are secure, however long the train has to stand.
    rule: SR 3.68.5
  - do: B.sm issue T/369(3b) T1 B.{way}.home
    why: The train was not warned in rear, and is standing at the Home. T/369(3b) is delivered to it there.
    rule: GR 3.69(3)
  - do: B.sm hand-signal B.{way}.home proceed
    why: The paper alone does not move it. The pointsman shows Proceed at the foot of the signal.
    rule: SR 3.69.3
  - until T1 berthed_on=B.{way}.{road}
