format: 1
name: distant-stuck-at-off
bank: defective-signals
order: 80
title: Distant stuck at OFF
summary: Accept and receive a stopping train. Read every indication first.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. {number} {line} is ready to
  leave {previous}, and is booked to stop on the {line} {road_name}. When you have nothing left to do, finish the run.
line: double-distant
role: B.sm
minutes: 90
vary:
  - - {way: up, line: Up, rear: A, previous: Amarkot Road, inward: AB.up.block}
    - {way: down, line: Down, rear: C, previous: Chandanwadi, inward: BC.down.block}
  - [{road: main, road_name: main line}, {road: loop, road_name: loop}]
  - - {number: "57477", kind: passenger}
    - {number: "17216", kind: express}
    - {number: "16594", kind: mail}
    - {number: "77602", kind: demu}
  - [{start: "11:05"}, {start: "16:20"}, {start: "08:35"}, {start: "20:15"}]
stage:
  - time {start}
  - fail B.{way}.inner-distant stuck-off
  - train T1 at {rear}.{way}.main-starter rear=20 kind={kind} number={number} halts=B on={road}
goals:
  - text: Bring {number} to a stand on the {line} {road_name}.
    when: T1 berthed_on=B.{way}.{road}
  - text: Report the failure to the maintainer and the Controller, and record it.
    when: B.{way}.inner-distant duties_done=3
    secret: true
solution:
  - do: B.sm cover B.{way}.inner-distant
    why: The Inner Distant shows green though the Home is red. Have its light put out, and Stop shown at its foot.
    rule: GR 3.71(1)
  - do: B.sm report B.{way}.inner-distant maintainer
    why: It is defective. The maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: B.sm report B.{way}.inner-distant controller
    why: The Section Controller must know that trains will lose time here.
    rule: GR 3.68(1)(d)
  - do: B.sm record B.{way}.inner-distant
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - do: B.sm forewarn B.{way}.inner-distant
    why: "{previous} will give each train a caution order to stop at it."
    rule: GR 3.71(1)
  - until B errands=0
  - do: B.sm give-line-clear {inward}
    why: The pointsman is in place. Give Line Clear.
  - until {inward} state=train-on-line
  - do: B.sm route B.{way}.home {road}
    why: The Home is sound, and is worked as usual.
  - until T1 next_signal=B.{way}.inner-distant
  - do: until T1 speed<0.1
    why: The train must first come to a stand at the distant.
    rule: GR 3.71(1)
  - do: B.sm hand-signal B.{way}.inner-distant proceed
    why: Only now is it signalled past by hand.
  - until T1 berthed_on=B.{way}.{road}
