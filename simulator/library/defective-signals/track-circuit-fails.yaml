format: 1
name: track-circuit-fails
bank: defective-signals
order: 240
title: Track circuit fails
summary: Receive a stopping train. Believe only what you can account for.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. {number} {line} has left
  {previous} and is booked to stop here. Receive it on the {line} main line. When you have nothing left to do, finish
  the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, previous: Amarkot Road, track: "1T"}
    - {way: up, line: Up, previous: Amarkot Road, track: "101AT"}
    - {way: down, line: Down, previous: Chandanwadi, track: "2T"}
    - {way: down, line: Down, previous: Chandanwadi, track: "104AT"}
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "11:05"}, {start: "16:20"}, {start: "08:35"}, {start: "20:15"}]
stage:
  - time {start}
  - train T1 at B.{way}.distant rear=900 speed=60 kind={kind} number={number} halts=B
  - fail B.{track} occupied
goals:
  - text: Bring {number} to a stand on the {line} main line.
    when: T1 berthed_on=B.{way}.main
  - text: Report the failure to the maintainer and the Controller, and record it.
    when: B.{track} duties_done=3
    secret: true
solution:
  - do: B.sm report B.{track} maintainer
    why: Track {track} shows occupied, with no train to account for it. The maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: B.sm report B.{track} controller
    why: The Section Controller must know that trains will lose time here.
  - do: B.sm record B.{track}
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - do: B.sm inspect B.{track}
    why: "It may be telling the truth: a wagon can roll, and a rail can break. Go and look."
    rule: GR 3.38(1)(c)
  - do: until B errands=0
    why: The train waits at the Home until you have seen the track clear.
    rule: GR 3.38(1)(c)
  - do: B.sm route B.{way}.calling-on main
    why: The calling-on signal proves the points but not the track, so it will clear. No clamp is needed.
  - until T1 berthed_on=B.{way}.main
