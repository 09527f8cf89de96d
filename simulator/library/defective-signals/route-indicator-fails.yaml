format: 1
name: route-indicator-fails
bank: defective-signals
order: 190
title: Route indicator fails
summary: Receive a stopping train on the loop.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. {number} {line} has left
  {previous} and is booked to stop here. Receive it on the {line} loop. When you have nothing left to do, finish the
  run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - [{way: up, line: Up, previous: Amarkot Road}, {way: down, line: Down, previous: Chandanwadi}]
  - - {number: "56504", kind: passenger}
    - {number: "12747", kind: express}
    - {number: "11028", kind: mail}
    - {number: "77259", kind: demu}
  - [{start: "09:40"}, {start: "14:15"}, {start: "06:55"}, {start: "22:30"}]
stage:
  - time {start}
  - train T1 at B.{way}.distant rear=900 speed=60 kind={kind} number={number} halts=B on=loop
  - fail B.{way}.home route-indicator
goals:
  - text: Bring {number} to a stand on the {line} loop.
    when: T1 berthed_on=B.{way}.loop
solution:
  - do: B.sm route B.{way}.home loop
    why: Set the route, and watch the signal.
  - wait 15
  - do: B.sm report B.{way}.home maintainer
    why: >-
      The points are reverse and locked, but the route indicator is dark, and so the Home stays red. That makes the
      Home itself defective. The maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: B.sm report B.{way}.home controller
    why: The Section Controller must know that trains will lose time here.
    rule: GR 3.68(1)(d)
  - do: B.sm record B.{way}.home
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - do: B.sm put-back B.{way}.home
    why: Put its control back, to free the calling-on signal.
  - do: B.sm clamp B.{way}.facing-points
    why: The points of a defective signal count as non-interlocked. Go and see them set, clamped and padlocked.
    rule: SR 3.68.5
  - do: until B errands=0
    why: Nothing may be authorised until the points are secure, however long the train has to stand.
    rule: SR 3.68.5
  - do: B.sm route B.{way}.calling-on loop
    why: Take OFF the calling-on signal. It clears once the train has stood at the Home for its delay.
    rule: GR 3.69(3)
  - until T1 berthed_on=B.{way}.loop
