format: 1
name: caution-hand-signal
bank: fog
order: 135
title: A proceed-with-caution hand signal
summary: Between stations in clear weather, with nothing reported.
briefing: >-
  You are the Loco Pilot of {number} {line}, running towards Bhimsagar with no caution order. Work the train as far as
  the Distant signal. Where a rule says only "slowly", the simulator takes that as 30 km/h unless your centre has set
  another figure.
line: double-distant
role: T1.lp
minutes: 20
vary:
  - [{way: up, line: Up}, {way: down, line: Down}]
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
  - [{start: "09:40"}, {start: "15:10"}, {start: "23:20"}, {start: "03:55"}]
  - [{out: "700"}, {out: "800"}, {out: "900"}]
stage:
  - time {start}
  - caution-signal at B.{way}.distant rear={out}
  - train T1 at B.{way}.distant rear=2600 speed=55 kind={kind} number={number} halts=B
goals:
  - text: Take {number} as far as the Distant signal.
    when: T1 next_signal=B.{way}.inner-distant
solution:
  - until fog waved=T1
  - do: T1.lp drive 25
    why: Green waved up and down means proceed slowly. Be slow by the time you reach it, and until the tail is past.
    rule: GR 3.55
  - until T1 next_signal=B.{way}.inner-distant
