format: 1
name: home-by-post-telephone
bank: defective-signals
order: 30
title: Home fails, and has a post telephone
summary: Receive a stopping train at a station whose Homes have telephones.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. Each Home has a telephone on
  its post. The maintainer has some gear disconnected: see the notice under Failures. {number} {line} has left
  {previous} and is booked to stop here. Receive it on the {line} {road_name}. When you have nothing left to do,
  finish the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, previous: Amarkot Road, road: main, road_name: main line, crossover: ""}
    - {way: up, line: Up, previous: Amarkot Road, road: loop, road_name: loop, crossover: ""}
    - {way: down, line: Down, previous: Chandanwadi, road: main, road_name: main line, crossover: B.sm clamp B.103}
    - {way: down, line: Down, previous: Chandanwadi, road: loop, road_name: loop, crossover: ""}
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "10:25"}, {start: "15:50"}, {start: "07:10"}, {start: "02:45"}]
stage:
  - time {start}
  - post-telephone B.up.home
  - post-telephone B.down.home
  - notice B.{way}.calling-on 240
  - B.sm disconnection B.{way}.calling-on sign
  - train T1 at B.{way}.distant rear=900 speed=60 kind={kind} number={number} halts=B on={road}
  - fail B.{way}.home stuck-on
goals:
  - text: Bring {number} to a stand on the {line} {road_name}.
    when: T1 berthed_on=B.{way}.{road}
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
  - do: B.sm clamp B.{way}.facing-points
    why: The points of a defective signal count as non-interlocked. Go and see them set, clamped and padlocked.
    rule: SR 3.68.5
  - do: "{crossover}"
    why: This route also trails through the crossover, so those points are clamped too.
    rule: SR 3.68.5
  - until T1 standing_at=B.{way}.home
  - wait 15
  - do: until B errands=0
    why: The Loco Pilot is on the telephone, but your word must wait until the points are secure.
    rule: SR 3.68.5
  - do: B.sm authorise T1
    why: Now authorise the train on the post telephone, with a private number. No paper or hand signal is needed.
    rule: GR 3.69(3)
  - until T1 berthed_on=B.{way}.{road}
