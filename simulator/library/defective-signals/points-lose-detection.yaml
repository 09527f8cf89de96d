format: 1
name: points-lose-detection
bank: defective-signals
order: 230
title: Points lose their detection
summary: Receive a stopping train on the main line.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. {number} {line} has left
  {previous} and is booked to stop here. Receive it on the {line} main line. When you have nothing left to do, finish
  the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, previous: Amarkot Road, crossover: ""}
    - {way: down, line: Down, previous: Chandanwadi, crossover: B.sm clamp B.103}
  - [{moment: "10"}, {moment: "25"}, {moment: "40"}]
  - - {number: "57477", kind: passenger}
    - {number: "17216", kind: express}
    - {number: "16594", kind: mail}
    - {number: "77602", kind: demu}
  - [{start: "10:25"}, {start: "15:50"}, {start: "07:10"}, {start: "02:45"}]
stage:
  - time {start}
  - train T1 at B.{way}.distant rear=1500 speed=60 kind={kind} number={number} halts=B
triggers:
  - after: "{moment}"
    do:
      - fail B.{way}.facing-points no-detection
goals:
  - text: Bring {number} to a stand on the {line} main line.
    when: T1 berthed_on=B.{way}.main
  - text: Report the failure to the maintainer and the Controller, and record it.
    when: B.{way}.facing-points duties_done=3
    secret: true
solution:
  - until B.{way}.facing-points position=none
  - wait 15
  - do: B.sm report B.{way}.facing-points maintainer
    why: The facing points flash though nobody has moved them. The maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: B.sm report B.{way}.facing-points controller
    why: The Section Controller must know that trains will lose time here.
  - do: B.sm record B.{way}.facing-points
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - do: B.sm clamp B.{way}.facing-points
    why: The panel cannot tell you how they lie. Go and see them set, clamped and padlocked.
    rule: SR 3.68.5
  - do: "{crossover}"
    why: This route also trails through the crossover, so those points are clamped too.
    rule: SR 3.68.5
  - do: until B errands=0
    why: Nothing may be authorised until the points are secure, however long the train has to stand.
    rule: SR 3.68.5
  - do: B.sm issue T/369(3b) T1 B.{way}.home
    why: The calling-on signal proves the points too, so it will not clear either. The train comes in on T/369(3b).
    rule: GR 3.69(3)
  - do: B.sm hand-signal B.{way}.home proceed
    why: The paper alone does not move it. The pointsman shows Proceed at the foot of the signal.
    rule: SR 3.69.3
  - until T1 berthed_on=B.{way}.main
