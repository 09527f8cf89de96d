format: 1
name: two-detonators
bank: fog
order: 110
title: Two detonators
summary: Nearing a station in dense fog.
briefing: >-
  You are the Loco Pilot of {number} {line}, running towards Belvandi Road in dense fog, with no fog safe device. The
  Distant signal showed one yellow. Finish the run when you come to a stand.
line: single-distant
role: T1.lp
minutes: 15
vary:
  - [{way: up, line: Up}, {way: down, line: Down}]
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
  - [{start: "05:40"}, {start: "07:10"}, {start: "23:20"}, {start: "03:55"}]
  - [{rear: "700"}, {rear: "850"}, {rear: "780"}]
stage:
  - time {start}
  - weather fog
  - B.sm send-fogman B.{way}.home
  - wait 720
  - fail B.{way}.home stuck-on
  - train T1 at B.{way}.home rear={rear} speed=35 kind={kind} number={number} halts=B
goals:
  - text: Stop at the signal that the detonators gave warning of.
    when: T1 standing_at=B.{way}.home
    secret: true
solution:
  - until fog heard=T1
  - do: T1.lp whistle continuous
    why: Whistle, again and again, whenever the engine explodes detonators.
    rule: GR 3.78(2)(a)
  - do: T1.lp drive 15
    why: Two close together, in fog, mean that the Home is 270 m ahead. It may be at ON, so have the train in hand.
  - until T1 to_signal<50
  - do: T1.lp brake 3
    why: The Home is red. Stop short of it.
    rule: GR 3.80(1)
  - wait 20
