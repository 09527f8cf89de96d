format: 1
name: disconnection-and-reconnection
bank: defective-signals
order: 260
title: The maintainer wants gear disconnected
summary: See a stopping train in, on a day when the maintainer is about.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. {number} {line} has left
  {previous}, and you have taken OFF the Home for it. The signal maintainer has work to do here today. When you have
  nothing left to do, finish the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - [{way: up, line: Up, previous: Amarkot Road}, {way: down, line: Down, previous: Chandanwadi}]
  - [{gear: facing-points}, {gear: home}]
  - [{moment: "10"}, {moment: "25"}, {moment: "40"}]
  - - {number: "57477", kind: passenger}
    - {number: "17216", kind: express}
    - {number: "16594", kind: mail}
    - {number: "77602", kind: demu}
  - [{start: "11:05"}, {start: "16:20"}, {start: "08:35"}, {start: "20:15"}]
stage:
  - time {start}
  - train T1 at B.{way}.distant rear=900 speed=60 kind={kind} number={number} halts=B
  - B.sm route B.{way}.home main
triggers:
  - after: "{moment}"
    do:
      - notice B.{way}.{gear} 10
goals:
  - text: Bring {number} to a stand on the {line} main line.
    when: T1 berthed_on=B.{way}.main
  - text: Let the maintainer have the gear.
    when: B.{way}.{gear} notice=disconnected
    secret: true
  - text: Take it back into use.
    when: B.{way}.{gear} notice=null
    secret: true
    in_turn: true
solution:
  - until B.{way}.{gear} notice=offered
  - do: until T1 berthed_on=B.{way}.main
    why: Signing now would throw the Home back in the face of the train. The maintainer can wait until it is in.
    rule: GR 3.36(2)
  - do: B.sm disconnection B.{way}.{gear} sign
    why: Your signature on T/351 is the authority to begin. From now on the gear counts as out of order.
  - until B.{way}.{gear} notice=reconnected
  - do: B.sm test B.{way}.{gear}
    why: The maintainer's word is not enough. Work the gear together, and compare the ground with the panel.
    rule: SR 3.51.6
  - do: until B errands=0
    why: See the test through before you sign anything.
    rule: SR 3.51.6
  - do: B.sm reconnection B.{way}.{gear} sign
    why: It works, so sign for it. Normal working is resumed.
