format: 1
name: wrong-after-reconnection
bank: accidents
order: 30
title: Points that misbehave after reconnection
summary: An express is waiting, and the maintainer is nearly done.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. A goods train is standing on
  the {line} loop. The maintainer has had the {line} facing points disconnected for a wiring job, and expects to
  finish in a few minutes. {number} {line} is approaching, already late. Receive it on the main line. When you have
  nothing left to do, finish the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - [{way: up, line: Up}, {way: down, line: Down}]
  - [{flaw: crossed}, {flaw: crossed}, {flaw: no-detection}]
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "10:25"}, {start: "15:50"}, {start: "07:10"}, {start: "02:45"}]
stage:
  - time {start}
  - train T2 at B.{way}.loop-starter rear=20 kind=box number=BOX-41
  - B.sm points B.{way}.facing-points normal
  - wait 10
  - notice B.{way}.facing-points 4 {flaw}
  - B.sm disconnection B.{way}.facing-points sign
  - train T1 at B.{way}.distant rear=900 speed=60 kind={kind} number={number} halts=B
  - controller hold T2 T1
goals:
  - text: Bring {number} to a stand on the {line} main line.
    when: T1 berthed_on=B.{way}.main
solution:
  - until B.{way}.facing-points notice=reconnected
  - do: B.sm test B.{way}.facing-points
    why: >-
      A train is waiting, and it is tempting just to sign. Trains have been signalled for the main line and sent into
      an occupied loop by wiring that nobody tested.
  - until B errands=0
  - do: B.sm reconnection B.{way}.facing-points refuse
    why: "The ground and the panel do not agree. Do not sign: the points stay out of order until they do."
    rule: SR 3.51.6
  - until B.{way}.facing-points notice=reconnected
  - do: B.sm test B.{way}.facing-points
    why: The maintainer's word is not enough. Work the gear together, and compare the ground with the panel.
    rule: SR 3.51.6
  - do: until B errands=0
    why: See the test through before you sign anything.
    rule: SR 3.51.6
  - do: B.sm reconnection B.{way}.facing-points sign
    why: This time they are right, so sign.
  - do: B.sm route B.{way}.home main
    why: Now the Home can be trusted.
  - until T1 berthed_on=B.{way}.main
