format: 1
name: starter-stuck-at-off
bank: defective-signals
order: 110
title: Starter stuck at OFF
summary: Choose a line for a stopping train.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. {number} {line} has left
  {previous} and is booked to stop here. Both {line} lines have platforms. When you have nothing left to do, finish
  the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - [{way: up, line: Up, previous: Amarkot Road}, {way: down, line: Down, previous: Chandanwadi}]
  - [{bad: main, road: loop, road_name: loop}, {bad: loop, road: main, road_name: main line}]
  - - {number: "57477", kind: passenger}
    - {number: "17216", kind: express}
    - {number: "16594", kind: mail}
    - {number: "77602", kind: demu}
  - [{start: "09:40"}, {start: "14:15"}, {start: "06:55"}, {start: "22:30"}]
stage:
  - time {start}
  - train T1 at B.{way}.distant rear=3500 speed=40 kind={kind} number={number} halts=B
  - fail B.{way}.{bad}-starter stuck-off
goals:
  - text: Bring {number} to a stand in the station.
    when: T1 berthed_at=B
  - text: Have the signal covered.
    when: B.{way}.{bad}-starter covered=true
    secret: true
  - text: Report the failure to the maintainer and the Controller, and record it.
    when: B.{way}.{bad}-starter duties_done=3
    secret: true
solution:
  - do: B.sm cover B.{way}.{bad}-starter
    why: A Starter is OFF with no route set, and will not go back. Have it covered, and Stop shown at its foot.
    rule: SR 3.68.7
  - do: B.sm report B.{way}.{bad}-starter maintainer
    why: It is defective. The maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: B.sm report B.{way}.{bad}-starter controller
    why: The Section Controller must know that trains will lose time here.
    rule: GR 3.68(1)(d)
  - do: B.sm record B.{way}.{bad}-starter
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - do: B.sm route B.{way}.home {road}
    why: Receive the train on the {road_name}, where no false signal can draw it on.
  - until T1 berthed_at=B
  - until B errands=0
