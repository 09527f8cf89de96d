format: 1
name: blank-starter
bank: defective-signals
order: 210
title: Starter goes blank
summary: Find a line for a stopping train.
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
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "10:25"}, {start: "15:50"}, {start: "07:10"}, {start: "02:45"}]
stage:
  - time {start}
  - train T1 at B.{way}.distant rear=3500 speed=40 kind={kind} number={number} halts=B
  - fail B.{way}.{bad}-starter blank
goals:
  - text: Bring {number} to a stand in the station.
    when: T1 berthed_at=B
  - text: Report the failure to the maintainer and the Controller, and record it.
    when: B.{way}.{bad}-starter duties_done=3
    secret: true
solution:
  - wait 15
  - do: B.sm report B.{way}.{bad}-starter maintainer
    why: >-
      A Starter is dark. The Home will not clear towards it, but the Home is sound: it is the Starter that you report.
      The maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: B.sm report B.{way}.{bad}-starter controller
    why: The Section Controller must know that trains will lose time here.
    rule: GR 3.68(1)(d)
  - do: B.sm record B.{way}.{bad}-starter
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - do: B.sm route B.{way}.home {road}
    why: The Starter of the {road_name} is lit, so the train can be signalled there as usual.
  - until T1 berthed_at=B
