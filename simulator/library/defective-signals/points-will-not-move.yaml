format: 1
name: points-will-not-move
bank: defective-signals
order: 220
title: Points will not move
summary: Receive a train that has to use the loop platform.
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
  - [{start: "10:25"}, {start: "15:50"}, {start: "07:10"}, {start: "02:45"}]
stage:
  - time {start}
  - train T1 at B.{way}.distant rear=900 speed=60 kind={kind} number={number} halts=B on=loop
  - fail B.{way}.facing-points motor
goals:
  - text: Bring {number} to a stand on the {line} loop.
    when: T1 berthed_on=B.{way}.loop
  - text: Report the failure to the maintainer and the Controller, and record it.
    when: B.{way}.facing-points duties_done=3
    secret: true
solution:
  - do: B.sm points B.{way}.facing-points reverse
    why: Call the points for the loop.
  - wait 20
  - do: B.sm report B.{way}.facing-points maintainer
    why: They go on flashing, however often you try them. The maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: B.sm report B.{way}.facing-points controller
    why: The Section Controller must know that trains will lose time here.
  - do: B.sm record B.{way}.facing-points
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - do: B.sm crank-handle B.{way}.facing-points out
    why: Take out the crank handle. That cuts off the motor, and holds every signal over the points at ON.
  - do: B.sm crank B.{way}.facing-points reverse
    why: >-
      Look first for a stone in the switch. Finding none, crank them over, clamp and padlock them, and keep the key
      (SR 3.38.7.3).
  - until B errands=0
  - do: B.sm crank-handle B.{way}.facing-points in
    why: No signal can clear until the handle is back in its box.
  - do: B.sm route B.{way}.home loop
    why: The panel now detects the points reverse, so the Home will clear.
  - until T1 berthed_on=B.{way}.loop
